package org.symplot.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.symplot.mark.Limits;

/**
 * A control as a back end shows it. Its state is text: a number, two numbers with a comma between
 * them, true or false, the index of a choice, or what was typed.
 */
public interface Widget {
  /** What to draw. */
  Kind kind();

  /** What {@link Scene#moved} knows it by. */
  String name();

  /** The words beside it. */
  String label();

  /** The ends of a slider or a spinner. */
  Limits limits();

  /** Into how many steps a slider is divided. */
  int steps();

  /** Whether those steps are equal differences or equal ratios. */
  Scale scale();

  /** The labels of a dropdown; empty for any other kind. */
  List<String> choices();

  /** Its present state. */
  String state();

  /** The state of a slider as it should be written beside it; empty for any other kind. */
  String shown();

  /** What it looks like. */
  enum Kind {
    /** One number between limits. */
    SLIDER,
    /** A slider with two handles. */
    RANGE,
    /** A number to type, or to step with arrows. */
    SPINNER,
    /** A box to tick. */
    CHECKBOX,
    /** One of some choices. */
    DROPDOWN,
    /** A line to type. */
    TEXT,
    /** A value for which nothing is drawn. */
    FIXED
  }

  /** The value at a step of a slider, from 0 to {@link #steps}, to twelve digits. */
  default double valueAt(int step) {
    double share = (double) step / steps();
    double value =
        scale() == Scale.LOG
            ? limits().low() * Math.pow(limits().high() / limits().low(), share)
            : limits().at(share);
    boolean zero =
        scale() != Scale.LOG && Math.abs(value) < 1e-12 * (limits().high() - limits().low());
    double rounded = zero ? 0 : new BigDecimal(value).round(new MathContext(12)).doubleValue();
    return Math.max(limits().low(), Math.min(limits().high(), rounded));
  }

  /** The step that is nearest to a value. */
  default int stepOf(double value) {
    double share =
        scale() == Scale.LOG
            ? Math.log(value / limits().low()) / Math.log(limits().high() / limits().low())
            : limits().fraction(value);
    return (int) Math.round(share * steps());
  }
}
