package org.symplot.numeric.kernel.internal.interval;

/**
 * What is proven about one expression on a box. A property that is false is not proven, and may
 * still hold. A condition is 0..0, 1..1 or 0..1.
 */
public interface Enclosure {
  /** At most every finite real value in the box. It is +Infinity if the enclosure is empty. */
  double low();

  /** At least every finite real value in the box. It is -Infinity if the enclosure is empty. */
  double high();

  /** There is no real value anywhere in the box. */
  boolean isEmpty();

  /** There is a finite real value everywhere in the box. Overflow is not finite. */
  boolean isDefined();

  /** There is no jump and no pole on the part of the box that has values. Overflow is neither. */
  boolean isContinuous();

  /** No function without an interval rule took part. Otherwise little is proven on any box. */
  boolean isKnown();

  /**
   * A jump or a pole may lie in the box, for a reason other than a missing rule. Where the
   * enclosure is known this is the opposite of {@link #isContinuous}; where it is not, this still
   * finds the pole of zeta(x)/x at 0.
   */
  boolean hasSuspectedBreak();

  /**
   * At most the partial derivative, on both sides of a kink. It is -Infinity unless slopes were
   * asked for and the expression is continuous.
   */
  double slopeLow(int input);

  /** The counterpart of {@link #slopeLow}. */
  double slopeHigh(int input);
}
