/**
 * Turns an expression graph into a kernel. Not part of the public API.
 *
 * <p>A {@code Graph} of complex-valued {@code Node}s is lowered to real {@code Value}s, twice: an
 * optimistic program that is fast and gives NaN wherever its assumptions fail, and a general one
 * that is run on those points alone. A {@code Plan} splits a program into what is computed per
 * call, per axis and per point, and each part becomes a {@code Tape} of register instructions.
 * Tapes are shared; the evaluators that hold the registers belong to one thread.
 */
@NullMarked
package org.symplot.numeric.kernel.internal;

import org.jspecify.annotations.NullMarked;
