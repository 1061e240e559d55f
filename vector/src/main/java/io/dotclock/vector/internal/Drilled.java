package io.dotclock.vector.internal;

/** A twin that can exercise itself, so that Java compiles it before it is given real work. */
interface Drilled {
    /** Runs the loop once, briefly. Between them, the rounds from 0 to 3 take every branch: one not seen here would send it back to the interpreter. */
    void drill(Scratch scratch, int round);
}
