package org.symplot.numeric.kernel.internal;

import org.symplot.numeric.kernel.internal.interval.Step;

/**
 * A complex subexpression as steps on real intervals. It is undefined where either part is. A part
 * that is the constant 0 is absent: it annihilates infinity and NaN.
 *
 * @param modulus kept apart since it is often tighter than the rectangle's, and has no cut
 * @param size the magnitude in the sense of {@link Realness}
 */
record Parts(Step re, Step im, Step modulus, Step size) {
  boolean isReal() {
    return im.constant() == 0;
  }

  boolean isConstant() {
    return re.isConstant() && im.isConstant();
  }

  Parts withModulus(Step tighter) {
    return isReal() ? this : new Parts(re, im, tighter, size);
  }

  Parts withSize(Step uncancelled) {
    return new Parts(re, im, modulus, uncancelled);
  }
}
