package io.dotclock.signal.internal;

/** The pulses of a line and the part of it that holds picture. */
public enum LineKind {
    BROAD(Pulse.BROAD, Pulse.BROAD),
    BROAD_THEN_EQUALISING(Pulse.BROAD, Pulse.EQUALISING),
    EQUALISING_THEN_BROAD(Pulse.EQUALISING, Pulse.BROAD),
    EQUALISING(Pulse.EQUALISING, Pulse.EQUALISING),
    LAST_EQUALISING(Pulse.EQUALISING, Pulse.NONE),
    BLANK(Pulse.SYNC, Pulse.NONE),
    PICTURE(Pulse.SYNC, Pulse.NONE),
    PICTURE_FIRST_HALF(Pulse.SYNC, Pulse.EQUALISING),
    PICTURE_SECOND_HALF(Pulse.SYNC, Pulse.NONE);

    private final Pulse first;
    private final Pulse second;

    LineKind(Pulse first, Pulse second) {
        this.first = first;
        this.second = second;
    }

    public Pulse first() {
        return first;
    }

    public Pulse second() {
        return second;
    }

    public boolean hasPicture() {
        return first == Pulse.SYNC && this != BLANK;
    }
}
