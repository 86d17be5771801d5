/** Short programs that draw the pictures of the manual. */
@NullMarked
package org.symplot.examples;

import org.jspecify.annotations.NullMarked;
