package io.dotclock.signal.internal;

/** What starts a half line. */
public enum Pulse {
    NONE,
    SYNC,
    EQUALISING,
    BROAD;

    public double widthUs(Spec spec) {
        return switch (this) {
            case NONE -> 0;
            case SYNC -> spec.timing().syncUs();
            case EQUALISING -> spec.timing().equalisingUs();
            case BROAD -> spec.lineUs() / 2 - spec.timing().serrationUs();
        };
    }
}
