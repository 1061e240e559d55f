package io.dotclock.formats.internal.bus;

import io.dotclock.bus.Traffic;
import java.util.List;

/** The traffic in a bus script or a capture. It streams from its file, which stays open until this is closed. */
public interface BusSource extends Traffic, AutoCloseable {

    /** One line for each guess about a capture that may be wrong, and for each part of it that is missing. */
    List<String> notes();

    /** One line for each timing rule that has been broken so far. */
    List<String> timingReport();

    @Override
    void close();
}
