package io.dotclock.cli;

import io.dotclock.bus.Traffic;
import io.dotclock.chip.Caption;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.LineRom;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.engine.Generator;
import io.dotclock.formats.internal.bus.BusFile;
import io.dotclock.outputs.internal.view.ChipControl;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chip as the options describe it, with the traffic on its bus. */
final class ChipRig implements AutoCloseable {
    private final Chip chip;
    private final @Nullable Traffic firmware;
    private final @Nullable BusFile bus;
    private final Messages messages;
    private final ChipOptions options;
    private final Standard standard;
    private final @Nullable LiveTraffic live;
    private final @Nullable ChipKeys keys;
    private boolean reported;

    ChipRig(ChipOptions options, Standard standard, boolean hasKeyboard, Messages messages) {
        this.messages = messages;
        this.options = options;
        this.standard = standard;
        Chip.Builder builder = options.builder(standard, messages);
        Chip first = builder.build();
        String text = options.text.source();
        if (options.hasCaption()) {
            Caption caption = options.text.caption(text);
            // First, since a stand-in of two letters may be why the text does not fit.
            caption.warnings(first).forEach(messages::say);
            Optional<LineRom> rom =
                    options.masks.lineRom == null ? caption.lineRomNeeded(first, standard) : Optional.empty();
            chip = rom.isPresent() ? builder.lineRom(rom.get()).build() : first;
            firmware = caption.firmware(chip, standard);
        } else {
            chip = first;
            firmware = null;
        }
        if (ChipModel.forStandard(standard).standard() != chip.model().standard() && chip.standard() != standard) {
            messages.say("the real " + chip.model() + " makes only " + chip.standard() + "; this one is made to follow "
                    + standard);
        }
        live = options.control == null && !hasKeyboard ? null : new LiveTraffic(firmware);
        keys = hasKeyboard ? new ChipKeys(chip, text, this::retype) : null;
        bus = options.bus == null ? null : options.pins.open(options.bus, chip.model());
    }

    void connect(Generator.Builder generator) {
        generator.chip(chip);
        Stream.of(live != null ? live : firmware, bus, keys)
                .filter(Objects::nonNull)
                .forEach(generator::traffic);
    }

    @Nullable
    ChipControl keys() {
        return keys;
    }

    private void retype(String text) {
        Objects.requireNonNull(live)
                .replace(options.text.caption(text).firmware(chip, standard), Objects.requireNonNull(keys)::restore);
    }

    /** Starts to take live control, if that was asked for. */
    @Nullable
    ControlPort listen(Consumer<String> replies) throws IOException {
        if (live == null || options.control == null) {
            return null;
        }
        ControlChannel channel = new ControlChannel(live, chip.wordBits(), text -> {
            Caption caption = options.text.caption(text);
            caption.warnings(chip).forEach(messages::say);
            return caption.firmware(chip, standard);
        });
        return new ControlPort(options.control, channel, replies, messages);
    }

    boolean hasReport() {
        return bus != null && !reported;
    }

    /** Says what the bus file has led to, once: when it goes quiet, or else when the run ends. */
    void report(boolean quiet, boolean hasPicture) {
        if (bus != null && !reported) {
            reported = true;
            List<String> findings = BusFindings.of(ChipCore.of(chip), bus, hasPicture);
            findings.forEach(messages::say);
            if (!quiet && !findings.isEmpty()) {
                messages.say("the signal ended before the bus traffic did");
            }
        }
    }

    @Override
    public void close() {
        if (bus != null) {
            bus.close();
        }
    }
}
