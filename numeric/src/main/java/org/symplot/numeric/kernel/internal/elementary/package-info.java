/**
 * The elementary functions of real numbers, written once for plain and for vector loops. Not part
 * of the public API.
 *
 * <p>The JDK's scalar and vector functions differ in their last bits, so with them a result would
 * depend on how long the JVM had been running. These use only operations that IEEE 754 defines
 * exactly, and give the same bits on every path and every machine.
 *
 * <p>The package {@code vector} reads their bytecode, so they keep to what it can follow: doubles
 * and longs, no loops or arrays, and no tests but {@code <} and {@code >} on doubles. A branch that
 * calls one of the JDK's functions is left to scalar code, and should be rare.
 *
 * <p>A head and its tail are two doubles whose sum is a value to more than double precision. The
 * polynomials come from {@code coefficients.py} among the package's test resources.
 */
@NullMarked
package org.symplot.numeric.kernel.internal.elementary;

import org.jspecify.annotations.NullMarked;
