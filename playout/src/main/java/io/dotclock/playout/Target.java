package io.dotclock.playout;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.signal.SignalOutput;
import io.dotclock.outputs.internal.device.CardOutput;
import io.dotclock.outputs.internal.device.Fl2kOutput;
import io.dotclock.outputs.internal.device.RadioOutput;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a run sends its signal. It may have any number of files, one window, one device and one speaker. */
public abstract sealed class Target {
    private Target() {}

    /** A signal file, a picture or a video, as its suffix says. Any other name, and {@code -}, gets bare samples. */
    public static File file(Path path) {
        return new File(path, FileKind.of(path).isPicture(), null);
    }

    /** A decoded picture or video. A name with no suffix, such as {@code -}, gets Y4M, and an unknown one goes to ffmpeg. */
    public static File decoded(Path path) {
        return new File(path, true, null);
    }

    /** A signal file for {@link Channel#CSYN} or {@link Channel#SYNC_JDG}. */
    public static File logicPin(Channel pin, Path path) {
        if (pin != Channel.CSYN && pin != Channel.SYNC_JDG) {
            throw new IllegalArgumentException(pin + " is not a logic pin");
        }
        return new File(path, false, pin);
    }

    /**
     * The data that the signal carries, as the suffix says: teletext packets in {@code .t42}, subtitles in {@code .srt}, or line 21's own bytes in {@code .scc}.
     * The run fails if the signal has none.
     */
    public static Target data(Path path) {
        return new Data(path, null);
    }

    /** One teletext page: all its subpages in {@code .txt} or {@code -}, the first in {@code .png}, or its changes in {@code .srt}. The number is written as a set shows it. */
    public static Target teletextPage(Path path, String page) {
        if (!page.matches("[1-8]\\p{XDigit}{2}")) {
            throw new BadInputException("'" + page + "' is not a teletext page; they run from 100 to 899");
        }
        return new Data(path, Integer.parseInt(page, 16));
    }

    /** A window, which holds the run to real time. The run must then be opened and run on the main thread. */
    public static Target window(Crt crt) {
        return new Window(crt);
    }

    /** An FL2000 USB-VGA adapter, through libosmo-fl2k. The signal gets the nearest rate that it can make; for RF, one that reaches the channel. */
    public static Fl2k fl2k() {
        return new Fl2k();
    }

    /** A HackRF, through libhackrf, for a run with {@link Playout.Builder#rf}. Its amplifier and its bias tee stay off. */
    public static Radio hackrf() {
        return new Radio(false);
    }

    /** The same for any radio that SoapySDR can transmit with. */
    public static Radio soapy() {
        return new Radio(true);
    }

    /** A sound card that plays the signal itself. */
    public static SoundCard soundCard() {
        return new SoundCard();
    }

    /** A WAV file for the sound; {@code -} is standard output. */
    public static Target soundFile(Path path) {
        return new SoundFile(path);
    }

    /** The system's first sound card, for the sound. The run is held to real time. If there is no card, it goes on with a notice. */
    public static Target speaker() {
        return new Speaker(null);
    }

    /** The same with a card that must be there: its place in {@link Platform#soundCards}, or a part of its name. */
    public static Target speaker(String card) {
        return new Speaker(card);
    }

    /** A file or a pipe. It is not touched until there is something to write. */
    public static final class File extends Target {
        final Path path;
        final boolean decoded;
        final @Nullable Channel pin;

        @Nullable
        SampleFormat format;

        @Nullable
        Crt crt;

        private File(Path path, boolean decoded, @Nullable Channel pin) {
            this.path = path;
            this.decoded = decoded;
            this.pin = pin;
        }

        /** For bare samples whose name does not tell theirs. By default {@code S16}, or {@code CS16} in a run with RF. */
        public File sampleFormat(SampleFormat format) {
            this.format = format;
            return this;
        }

        /** For a picture or a video: it shows this tube, and a video has a frame for every field. */
        public File crt(Crt crt) {
            this.crt = crt;
            return this;
        }

        /** Whether it gets the I/Q samples of a run that has them. */
        boolean takesIq() {
            return !decoded
                    && pin == null
                    && SignalOutput.holdsIq(path)
                    && (format == null
                            || format.isIq()
                            || SampleFormat.ofIqName(path).isPresent());
        }
    }

    /** By default the first that is found, with 0 dB of gain. */
    public static final class Radio extends Target {
        final RadioOutput.Settings settings = new RadioOutput.Settings();

        private Radio(boolean soapy) {
            settings.soapy = soapy;
        }

        /** Its place in {@link Platform#hackrfs} or {@link Platform#soapyDevices}; or the end of a HackRF's serial number, or SoapySDR's arguments. */
        public Radio device(String choice) {
            settings.choice = choice;
            return this;
        }

        public Radio gainDb(double decibels) {
            settings.gainDb = decibels;
            return this;
        }

        /** SoapySDR's name for one of its sockets. */
        public Radio antenna(String name) {
            settings.antenna = name;
            return this;
        }

        /** How much too fast its crystal runs. */
        public Radio crystalPpm(double ppm) {
            settings.crystalPpm = ppm;
            return this;
        }
    }

    /** By default the first adapter, with the video on red and any chroma on green. */
    public static final class Fl2k extends Target {
        /** The adapter's outputs: VGA pins 1, 2 and 3. */
        public enum Dac {
            RED,
            GREEN,
            BLUE
        }

        final Fl2kOutput.Settings settings = new Fl2kOutput.Settings();

        private Fl2k() {}

        /** The adapter's place in {@link Platform#fl2kAdapters}. */
        public Fl2k device(int index) {
            settings.index = index;
            return this;
        }

        /** For composite video, or luma. */
        public Fl2k videoDac(Dac dac) {
            settings.videoDac = dac.ordinal();
            return this;
        }

        /** By default the one after the video's. */
        public Fl2k chromaDac(Dac dac) {
            settings.chromaDac = dac.ordinal();
            return this;
        }

        /** At 1, the default, a volt of signal is 200 of the DAC's codes. */
        public Fl2k gain(double gain) {
            settings.gain = gain;
            return this;
        }

        /** In place of a gain: the sync tip at code 0, and white at full scale. */
        public Fl2k fullScale(boolean fullScale) {
            settings.fullScale = fullScale;
            return this;
        }

        public Fl2k offsetCodes(int codes) {
            settings.offsetCodes = codes;
            return this;
        }

        /** Puts the sound on the DACs that carry no video: left and right, or mono beside Y/C. */
        public Fl2k sound(boolean sound) {
            settings.sound = sound;
            return this;
        }

        /** How much too fast the adapter's crystal runs. */
        public Fl2k crystalPpm(double ppm) {
            settings.crystalPpm = ppm;
            return this;
        }
    }

    /** By default the system's first card, in real time, at 192 kS/s unless the signal's rate is a card's. */
    public static final class SoundCard extends Target {
        final CardOutput.Settings settings = new CardOutput.Settings();

        private SoundCard() {}

        /** Its place in {@link Platform#soundCards}, or a part of its name. */
        public SoundCard device(String choice) {
            settings.choice = choice;
            return this;
        }

        public SoundCard rateHz(Ratio rateHz) {
            settings.rateHz = rateHz;
            return this;
        }

        /** Plays every sample of a signal at its usual rate, and so far slower than real time. */
        public SoundCard slow(boolean slow) {
            settings.slow = slow;
            return this;
        }

        /** At 1, the default, full scale is a volt of signal. A negative gain turns the signal over. */
        public SoundCard gain(double gain) {
            settings.gain = gain;
            return this;
        }
    }

    static final class Data extends Target {
        final Path path;
        final @Nullable Integer page;

        private Data(Path path, @Nullable Integer page) {
            this.path = path;
            this.page = page;
        }
    }

    static final class Window extends Target {
        final Crt crt;

        private Window(Crt crt) {
            this.crt = crt;
        }
    }

    static final class SoundFile extends Target {
        final Path path;

        private SoundFile(Path path) {
            this.path = path;
        }
    }

    static final class Speaker extends Target {
        final @Nullable String card;

        private Speaker(@Nullable String card) {
            this.card = card;
        }
    }
}
