package org.symplot.figure;

import java.math.BigDecimal;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;

/** The numbers that a control allows. */
record Dial(Limits limits, int steps, Scale scale, boolean whole) {
  static final Dial NONE = new Dial(new Limits(0, 1), 1, Scale.LINEAR, false);

  private static final int MOST_STEPS = 1_000_000;

  Dial {
    if (steps < 1 || steps > MOST_STEPS) {
      throw new InputException(
          "A control cannot have " + steps + " steps. Give 1 to " + MOST_STEPS + ".");
    }
    if (scale == Scale.LOG && limits.low() <= 0) {
      throw new InputException(
          "A logarithmic slider cannot start at " + limits.low() + ". Start above 0.");
    }
  }

  static Dial of(double low, double high, Scale scale) {
    return new Dial(new Limits(low, high), 200, scale, false);
  }

  /** The upper end moves down to the last step. */
  Dial stepping(double step) {
    double count = Math.floor((limits.high() - limits.low()) / step + 1e-9);
    if (scale == Scale.LOG
        || !(count >= 1 && count <= MOST_STEPS)
        || (whole && step != Math.rint(step))) {
      throw new InputException(
          "A step of "
              + step
              + " does not suit the control. Give one that fits its range 1 to "
              + MOST_STEPS
              + " times, or a number of steps.");
    }
    double top =
        BigDecimal.valueOf(step)
            .multiply(BigDecimal.valueOf(count))
            .add(BigDecimal.valueOf(limits.low()))
            .doubleValue();
    return new Dial(
        new Limits(limits.low(), limits.high() - top < 1e-6 * step ? limits.high() : top),
        (int) count,
        scale,
        whole);
  }

  double read(String name, String state) {
    double value =
        state.matches("-?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?")
            ? Double.parseDouble(state)
            : Double.NaN;
    if (!limits.contains(value) || (whole && value != Math.rint(value))) {
      throw new InputException(
          (name + " cannot be " + state + ". Give a " + (whole ? "whole " : "") + "number from ")
              + (Titles.number(limits.low()) + " to " + Titles.number(limits.high()) + "."));
    }
    return value;
  }
}
