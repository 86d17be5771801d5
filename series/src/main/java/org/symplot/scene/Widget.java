package org.symplot.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.symplot.mark.Limits;

/**
 * A control as a back end shows it. Its state is text: a number, two numbers with a comma between
 * them, true or false, the index of a choice, or what was typed.
 *
 * @param steps into how many a slider is divided
 * @param shown the state as it should be written beside the control
 */
public record Widget(
    Kind kind,
    String name,
    String label,
    Limits limits,
    int steps,
    Scale scale,
    List<String> choices,
    String state,
    String shown) {
  /** What it looks like. */
  public enum Kind {
    SLIDER,
    RANGE,
    SPINNER,
    CHECKBOX,
    DROPDOWN,
    TEXT,
    FIXED
  }

  /** Copies the list. */
  public Widget {
    choices = List.copyOf(choices);
  }

  /** The value at a step of a slider, from 0 to {@link #steps}, to twelve digits. */
  public double valueAt(int step) {
    double share = (double) step / steps;
    double value =
        scale == Scale.LOG
            ? limits.low() * Math.pow(limits.high() / limits.low(), share)
            : limits.at(share);
    boolean zero = scale != Scale.LOG && Math.abs(value) < 1e-12 * (limits.high() - limits.low());
    double rounded = zero ? 0 : new BigDecimal(value).round(new MathContext(12)).doubleValue();
    return Math.max(limits.low(), Math.min(limits.high(), rounded));
  }

  /** The step that is nearest to a value. */
  public int stepOf(double value) {
    double share =
        scale == Scale.LOG
            ? Math.log(value / limits.low()) / Math.log(limits.high() / limits.low())
            : limits.fraction(value);
    return (int) Math.round(share * steps);
  }
}
