package org.railspin.wheelset;

import org.railspin.dynamics.ShapePort;
import org.railspin.dynamics.Substructure;

/**
 * One wheelset in a system. Every port is vertical and positive upwards. Point 0 is left and point
 * 1 is right.
 *
 * @param treads the contacts, with the wheels' residual compliance
 * @param centre one point, the centre of mass, where the weight acts
 */
public record WheelsetPorts(
    Substructure body, ShapePort treads, ShapePort axleBoxes, ShapePort centre) {}
