package org.symplot.symbolic.laplace.internal.rational;

import java.util.List;

/**
 * A rational function as a polynomial and the partial fractions of its poles.
 *
 * @param polynomial from the constant upwards
 */
public record Fractions<T>(Coefficients<T> numbers, List<T> polynomial, List<Mode<T>> modes) {}
