package org.symplot.series.internal.plane;

import java.util.List;
import java.util.function.Predicate;

/**
 * A statement about the signs of some functions. Negations are folded into the comparisons, so a
 * comparison and its negation both fail where the function has no value.
 */
public sealed interface Condition {
  /** Whether it may hold, given the signs that each function may have. */
  boolean mayHold(int[] signs);

  /** Whether it holds whichever of its possible signs each function has. */
  boolean mustHold(int[] signs);

  /** Whether it can only hold where a function is zero. */
  boolean isEquation();

  /** One function has one of the accepted signs. */
  record Comparison(int function, int accepted) implements Condition {
    @Override
    public boolean mayHold(int[] signs) {
      return (signs[function] & accepted) != 0;
    }

    @Override
    public boolean mustHold(int[] signs) {
      return (signs[function] & ~accepted) == 0;
    }

    @Override
    public boolean isEquation() {
      return accepted == Sign.ZERO;
    }
  }

  /** All of the parts hold, or else at least one. */
  record Junction(boolean all, List<Condition> parts) implements Condition {
    @Override
    public boolean mayHold(int[] signs) {
      return joined(all, part -> part.mayHold(signs));
    }

    @Override
    public boolean mustHold(int[] signs) {
      return joined(all, part -> part.mustHold(signs));
    }

    @Override
    public boolean isEquation() {
      return joined(!all, Condition::isEquation);
    }

    private boolean joined(boolean every, Predicate<Condition> test) {
      for (Condition part : parts) {
        if (test.test(part) != every) {
          return !every;
        }
      }
      return every;
    }
  }
}
