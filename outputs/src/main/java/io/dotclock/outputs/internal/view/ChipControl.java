package io.dotclock.outputs.internal.view;

/** What the keyboard can do to the chip that is being watched. Each call returns a line that tells the user the result. */
public interface ChipControl {
    /** The text last given, in its markup. */
    String text();

    String setText(String text);

    /** In steps of the position registers. */
    String move(int right, int down);

    String resize(int steps);

    String nextBackground();

    String nextBlanking();
}
