/** Checks that the authors of back ends can run in their own tests. */
@NullMarked
package org.symplot.backend.conformance;

import org.jspecify.annotations.NullMarked;
