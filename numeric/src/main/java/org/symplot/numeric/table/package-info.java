/** Tables of numbers, as instruments and spreadsheets save them. */
@NullMarked
package org.symplot.numeric.table;

import org.jspecify.annotations.NullMarked;
