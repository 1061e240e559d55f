package io.dotclock.analysis.internal.findings;

/**
 * How far a recording's time and levels can be believed.
 *
 * @param corrected whether a time-base corrector has put its lines in order
 * @param calibrated whether its scale is in true volts
 * @param lowestCode the sample that stands for the bottom of the file's range, and {@code highestCode} for the top
 */
public record Provenance(
        boolean rateInferred, boolean corrected, boolean calibrated, int lowestCode, int highestCode) {}
