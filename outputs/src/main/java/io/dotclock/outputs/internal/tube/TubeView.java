package io.dotclock.outputs.internal.tube;

/** A tube as it is set, and the size in pixels of the picture or the window that shows it. */
public record TubeView(PictureControls controls, int width, int height) {}
