package org.railspin.rotors.ring;

/**
 * Where and how a rotor is nearest to failing.
 *
 * @param value the failure index there, or the spin in rad/s at which it reaches 1
 * @param layer counted from 0
 * @param radius in m
 */
public record Failure(double value, int layer, double radius, FailureMode mode) {}
