package org.railspin.rotors.ring;

import java.util.OptionalDouble;

/**
 * The state of an interference fit.
 *
 * @param layer the outer of its two layers, counted from 0
 * @param radius in m
 * @param pressureAtRest in Pa
 * @param pressure at the rotor's spin, in Pa; negative if the fit would have to pull
 * @param releaseSpeed at which it lets go, in rad/s; none if spin tightens it
 */
public record Fit(
    int layer,
    double radius,
    double pressureAtRest,
    double pressure,
    OptionalDouble releaseSpeed) {}
