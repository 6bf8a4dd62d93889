package org.railspin.wheelset.modal;

/**
 * One displacement that is fixed in space, as a weighted sum of the modal coordinates. The same
 * weights turn a force there into modal forces. The arrays are shared, not copied: never change
 * them.
 *
 * @param cosine for each block and mode, the weight of x, in 1/√kg
 * @param sine the same for y
 */
public record Probe(double[][] cosine, double[][] sine) {}
