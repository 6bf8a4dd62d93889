package org.railspin.rotors.ring;

/**
 * Liquid resin between solid rings and the lids of the mould, whose pressure its cure locks in.
 *
 * @param stage the index of the profile after which it is trapped
 * @param innerRadius in m
 * @param outerRadius in m
 * @param pressure the mean, from the change to the next profile, in Pa
 */
public record TrappedResin(int stage, double innerRadius, double outerRadius, double pressure) {}
