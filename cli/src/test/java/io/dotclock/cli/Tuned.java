package io.dotclock.cli;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntToDoubleFunction;

/** What a radio would record of 16-bit I/Q samples. It shares no code with the product. */
record Tuned(float[] iq, double rateHz) {
    static Tuned read(ByteBuffer bytes, double rateHz) {
        float[] iq = new float[bytes.limit() / 4 * 2];
        for (int i = 0; i < iq.length; i++) {
            iq[i] = bytes.getShort(2 * i);
        }
        return new Tuned(iq, rateHz);
    }

    /** With the vision carrier moved to a frequency, and at a phase of no account. */
    Tuned movedTo(double hz) {
        float[] moved = new float[iq.length];
        for (int i = 0; i < iq.length; i += 2) {
            double angle = 2 * Math.PI * (hz * i / 2 / rateHz % 1) + 2;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            moved[i] = (float) (iq[i] * cos - iq[i + 1] * sin);
            moved[i + 1] = (float) (iq[i] * sin + iq[i + 1] * cos);
        }
        return new Tuned(moved, rateHz);
    }

    Tuned swapped() {
        return map(i -> iq[i ^ 1]);
    }

    Tuned map(IntToDoubleFunction value) {
        float[] mapped = new float[iq.length];
        for (int i = 0; i < iq.length; i++) {
            mapped[i] = (float) value.applyAsDouble(i);
        }
        return new Tuned(mapped, rateHz);
    }

    /** Rounded to whole numbers of so many bytes, or floats if that is 0. */
    byte[] bytes(int width, double zero) {
        ByteBuffer bytes =
                ByteBuffer.allocate(iq.length * (width == 0 ? 4 : width)).order(ByteOrder.LITTLE_ENDIAN);
        for (float value : iq) {
            switch (width) {
                case 0 -> bytes.putFloat(value / 32_768);
                case 1 -> bytes.put((byte) Math.round(value / 256 + zero));
                case 2 -> bytes.putShort((short) Math.round(value));
                default -> bytes.putInt(Math.round(256 * value));
            }
        }
        return bytes.array();
    }
}
