package org.railspin.scenarios;

import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.complex.Complex;

/**
 * A computed receptance, and what it is of.
 *
 * @param of "wheelset", "body" or "track"
 * @param spin in rad/s
 * @param frequencies in Hz
 * @param values in m/N
 * @param atRest the same without spin, computed only if it is stored; none if there is no spin
 */
record Response(
    String of,
    String force,
    String response,
    double spin,
    double[] frequencies,
    List<Complex> values,
    Supplier<List<Complex>> atRest,
    List<DecayRate> decayRates) {}
