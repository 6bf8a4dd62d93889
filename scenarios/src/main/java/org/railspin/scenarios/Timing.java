package org.railspin.scenarios;

/**
 * What a run cost, in seconds of wall-clock time.
 *
 * @param setupSeconds preparing the wheelset, building the system and finding its equilibrium
 * @param solveSeconds the time loop, lead-in included
 * @param simulatedSeconds the time that the loop covered, lead-in included
 * @param meanStep the solver's mean step, in simulated seconds
 */
public record Timing(
    double setupSeconds, double solveSeconds, double simulatedSeconds, double meanStep) {}
