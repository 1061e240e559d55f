package io.dotclock.playout.internal.control;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.Chip;
import io.dotclock.chip.Field;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.chip.internal.Controls;
import io.dotclock.outputs.internal.view.ChipControl;
import io.dotclock.signal.BadInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Carries the window's keys to the chip. Each changes registers over the bus, between two lines, whatever put the text there. What
 * has been changed stays so when the text is retyped.
 */
public final class ChipKeys implements ChipControl, Traffic {
    /** A paused signal does not run the bus, and the window must not hang on it. */
    private static final long REPLY_MS = 100;

    private final Chip chip;
    private final ChipCore core;
    private final Controls controls;
    private final Consumer<String> captions;
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final Map<Field, Integer> changed = new LinkedHashMap<>();
    private String text;

    /** {@code captions} puts a text on the screen, or throws. */
    public ChipKeys(Chip chip, String text, Consumer<String> captions) {
        this.chip = chip;
        core = ChipCore.of(chip);
        this.text = text;
        this.captions = captions;
        controls = core.controls();
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        for (Runnable change = waiting.poll(); change != null; change = waiting.poll()) {
            change.run();
        }
        return QUIET;
    }

    /** Call on the signal's thread, when new firmware has set the chip up. */
    public void restore() {
        changed.forEach(chip::set);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public String setText(String typed) {
        try {
            captions.accept(typed);
            text = typed;
            return "";
        } catch (BadInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    @Override
    public String move(int right, int down) {
        Field field = right != 0 ? controls.hp() : controls.vp();
        return onBus(() -> set(Math.max(0, Math.min(field.max(), chip.get(field) + right + down)), field));
    }

    @Override
    public String resize(int steps) {
        Field[] fields = controls.sizes().toArray(Field[]::new);
        return onBus(() -> {
            int code = Math.max(0, Math.min(chip.model().maxSize() - 1, chip.get(fields[0]) + steps));
            return "size " + (code + 1) + ": " + set(code, fields);
        });
    }

    /** Round the phases, with grey after the last. */
    @Override
    public String nextBackground() {
        Field phase = controls.phase();
        Field grey = controls.grey();
        return onBus(() -> {
            int next = chip.get(grey) == 1 ? 0 : chip.get(phase) + 1;
            int count = chip.model().backgrounds().size();
            String writes = set(next % count, phase) + ", " + set(next < count ? 0 : 1, grey);
            return core.screen().background()
                    + (core.screen().internalSync() ? ": " : ", hidden by the picture: ")
                    + writes;
        });
    }

    @Override
    public String nextBlanking() {
        Field field = controls.blanking();
        return onBus(() -> {
            String write = set((chip.get(field) + 1) % (field.max() + 1), field);
            return core.screen().blanking().name().toLowerCase(Locale.ROOT) + " blanking: " + write;
        });
    }

    private String set(int value, Field... fields) {
        for (Field field : fields) {
            chip.set(field, value);
            changed.put(field, value);
        }
        return Arrays.stream(fields).map(Field::name).collect(Collectors.joining(" ")) + " = " + value;
    }

    private String onBus(Supplier<String> change) {
        CompletableFuture<String> reply = new CompletableFuture<>();
        waiting.add(() -> reply.complete(change.get()));
        return reply.completeOnTimeout("this will show when the signal moves on", REPLY_MS, TimeUnit.MILLISECONDS)
                .join();
    }
}
