/**
 * The inner loops on the incubating Vector API. This package is compiled apart from the rest, and
 * loaded only if the JVM was started with {@code --add-modules jdk.incubator.vector}.
 */
@NullMarked
package org.symplot.numeric.kernel.internal.vector;

import org.jspecify.annotations.NullMarked;
