package io.dotclock.receiver.internal.separate;

/**
 * The points at which a frame is sampled, and how the subcarrier runs across them.
 *
 * @param points in a row, with its margins
 * @param frameLines 525 or 625
 */
public record Lattice(int points, int rows, int frameLines, double cyclesPerPoint, double cyclesPerLine) {}
