/**
 * Turns scalar methods into loops on the Vector API. Not part of the public API.
 *
 * <p>A {@code Recipe} is a sequence of calls. The {@code Tracer} follows their bytecode to a graph
 * of {@code Lanes}, and the {@code LoopWriter} writes that as one loop. It performs the same
 * operations as the methods, so it gives the same bits. The API is named only in generated code,
 * and so nothing has to be compiled against an incubating module.
 */
@NullMarked
package org.symplot.numeric.kernel.internal.vector;

import org.jspecify.annotations.NullMarked;
