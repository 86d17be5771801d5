package org.symplot.numeric.kernel.internal;

/**
 * A complex number as two real values. It is undefined if either part is NaN, so whatever reads one
 * part must carry over a NaN in the other.
 */
record Pair(Value re, Value im) {
  boolean isConstant() {
    return re.isConstant() && im.isConstant();
  }
}
