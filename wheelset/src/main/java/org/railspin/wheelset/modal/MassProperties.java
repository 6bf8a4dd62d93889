package org.railspin.wheelset.modal;

/**
 * A body of revolution taken as rigid.
 *
 * @param mass in kg
 * @param centreAt the axial position of the centre of mass, in m
 * @param polarInertia about the axis, in kg m²
 * @param transverseInertia about a diameter through the centre of mass, in kg m²
 */
public record MassProperties(
    double mass, double centreAt, double polarInertia, double transverseInertia) {}
