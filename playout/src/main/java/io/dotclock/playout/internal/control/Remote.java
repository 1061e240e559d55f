package io.dotclock.playout.internal.control;

import io.dotclock.formats.TapeSettings;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.playout.internal.player.Transport;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Tape;
import io.dotclock.signal.internal.sound.Amplifier;
import io.dotclock.transmission.internal.tape.TapeDeck;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands of live control that are for the playlist, the tape and the sound, as a remote control's keys are. */
public final class Remote {
    private static final Pattern COMMAND =
            Pattern.compile("(?is)\\s*(next|previous|pause|resume|load|volume|tape)(?:\\s+(.*?))?\\s*");
    private static final Pattern VOLUME =
            Pattern.compile("(?i)([+-]?(?:\\d{1,4}(?:\\.\\d{0,9})?|\\.\\d{1,9})) ?(db|%|)");
    private static final double MAX_VOLUME_DB = 40;

    private final @Nullable Transport transport;
    private final Amplifier volume;
    private final @Nullable TapeDeck deck;

    public Remote(@Nullable Transport transport, Amplifier volume, @Nullable TapeDeck deck) {
        this.deck = deck;
        this.transport = transport;
        this.volume = volume;
    }

    /** Reads {@code -6dB}, {@code 50%} or {@code mute}. A bare number needs a sign, since it might be meant as a factor. */
    public static double decibels(String text) {
        Matcher parts = VOLUME.matcher(text.strip().replace('\u2212', '-').replaceFirst("(?i)^mute$", "0%"));
        double decibels =
                !parts.matches() || (parts.group(2).isEmpty() && !parts.group(1).matches("[+-].*|0"))
                        ? Double.NaN
                        : parts.group(2).equals("%")
                                ? 20 * Math.log10(Double.parseDouble(parts.group(1)) / 100)
                                : Double.parseDouble(parts.group(1));
        if (!(decibels <= MAX_VOLUME_DB)) {
            throw new BadInputException(
                    TextFile.quote(text) + " is not a volume; write it like -6dB, 50% or mute, up to +40dB");
        }
        return decibels;
    }

    /** Returns when it has been carried out, or with false if it is none of these commands. */
    boolean execute(String line) {
        Matcher parts = COMMAND.matcher(line);
        if (!parts.matches()) {
            return false;
        }
        String word = parts.group(1).toLowerCase(Locale.ROOT);
        String rest = Objects.requireNonNullElse(parts.group(2), "");
        if (word.equals("volume")) {
            volume.setDecibels(decibels(rest));
        } else if (word.equals("tape")) {
            if (deck == null) {
                throw new BadInputException("this run has no tape");
            }
            deck.change(tape -> TapeSettings.apply(rest, tape));
        } else if (transport == null) {
            throw new BadInputException("'" + word + "' is for pictures and video, and this run plays none");
        } else if (word.equals("load") && !rest.isEmpty()) {
            transport.load(rest.replaceFirst("(?s)^\"(.*)\"$", "$1"));
        } else {
            switch ((word + " " + rest.toLowerCase(Locale.ROOT)).strip()) {
                case "next" -> transport.skip(1);
                case "previous" -> transport.skip(-1);
                case "pause" -> transport.pause(paused -> !paused);
                case "pause on" -> transport.pause(paused -> true);
                case "pause off", "resume" -> {
                    transport.pause(paused -> false);
                    if (deck != null) {
                        deck.change(tape -> tape.with(Tape.Mode.PLAY));
                    }
                }
                default ->
                    throw new BadInputException(
                            "write next, previous, pause, pause on, pause off, resume, or load and a file, a folder or a URL");
            }
        }
        return true;
    }

    void end() {
        if (transport != null) {
            transport.end();
        }
    }
}
