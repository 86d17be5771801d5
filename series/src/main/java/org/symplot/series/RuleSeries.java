package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Picture;
import org.symplot.symbolic.Expr;

/**
 * A line or a shaded span across the whole of a 2D panel. It makes room for itself on its own axis
 * and leaves the other alone. Without a label it is a grey guide; with one it takes a colour and a
 * place in the legend. Immutable: each option returns a new series.
 */
public final class RuleSeries extends StrokedSeries<RuleSeries> {
  private final Channel axis;
  private final Numbers values;

  private RuleSeries(Channel axis, Numbers values, Look look) {
    super(look);
    if (axis != Channel.X && axis != Channel.Y) {
      throw new InputException("A line or span cannot be placed on " + axis + ". Use X or Y.");
    }
    this.axis = axis;
    this.values = values;
  }

  /** The line on which x, or y, has a value. */
  public static RuleSeries line(Channel axis, Expr value) {
    return new RuleSeries(
        axis, Numbers.of(List.of(value)), Look.of(Label.NONE, Style.DEFAULT.withWidth(1.3)));
  }

  /** The span in which x, or y, lies between two values. It is drawn behind other series. */
  public static RuleSeries span(Channel axis, Expr from, Expr to) {
    Style shade = Style.DEFAULT.withOpacity(0.15).behind();
    return new RuleSeries(axis, Numbers.of(List.of(from, to)), Look.of(Label.NONE, shade));
  }

  @Override
  public Set<String> parameters() {
    return parameters(values.definition());
  }

  @Override
  RuleSeries with(Look changed) {
    return new RuleSeries(axis, values, changed);
  }

  @Override
  Layer draw(View view) {
    return values.layer(
        view,
        values.formulas().size() == 1 ? "line" : "span",
        at -> {
          Layer layer = Layer.of().withOverlay(frame -> List.of(mark(frame, at)));
          for (double value : at) {
            layer = layer.including(axis, value);
          }
          return layer;
        });
  }

  private Mark mark(Frame frame, double[] at) {
    boolean upright = axis == Channel.X;
    Limits across =
        Picture.ofPlane(frame, "A line or span across the panel")
            .frame()
            .axis(upright ? Channel.Y : Channel.X)
            .limits();
    Mark mark;
    if (at.length == 1) {
      double[] own = {at[0], at[0]};
      double[] other = {across.low(), across.high()};
      mark = upright ? LineMark.of(own, other) : LineMark.of(other, own);
    } else {
      // A span from zero reaches the end of a logarithmic axis.
      double[] own =
          Arrays.stream(new double[] {at[0], at[1], at[1], at[0]})
              .map(
                  v ->
                      Double.isFinite(frame.axis(axis).fraction(v)) ? v : frame.axis(axis).value(0))
              .toArray();
      double[] other = {across.low(), across.low(), across.high(), across.high()};
      mark = upright ? BandMark.polygon(own, other) : BandMark.polygon(other, own);
    }
    return look.dress(mark).withRole(look.label().isEmpty() ? Role.GUIDE : Role.DATA);
  }
}
