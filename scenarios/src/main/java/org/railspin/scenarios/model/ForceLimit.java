package org.railspin.scenarios.model;

/**
 * A limit on the peak contact force.
 *
 * @param peak in N
 * @param action what a wheel above it calls for, or empty
 */
public record ForceLimit(String name, double peak, String action) {}
