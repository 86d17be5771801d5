package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.control.DampingLines;
import org.symplot.series.internal.control.Ruling;
import org.symplot.series.internal.control.RulingTrace;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;
import org.symplot.symbolic.Expr;

/**
 * The s-grid or z-grid: labelled lines on which a pair of poles has one damping ratio, natural
 * frequency, peak time or settling time. Until values are given, ratios and frequencies are chosen
 * to suit the panel. Values given as text are formulas, which may hold parameters. Without a
 * sampling time, the z-grid counts time in samples.
 */
public final class DampingGrid extends StrokedSeries<DampingGrid> {
  private enum Kind {
    DAMPING("damping ratio"),
    FREQUENCY("natural frequency"),
    PEAK("peak time"),
    SETTLING("settling time");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private record Family(Kind kind, Definition values) {}

  private record Line(Kind kind, double value) {
    /** How far from the origin of the s plane it passes. */
    double reach() {
      return switch (kind) {
        case DAMPING -> 1;
        case FREQUENCY -> value;
        case PEAK -> Math.PI / value;
        case SETTLING -> 4 / value;
      };
    }
  }

  private final TimeBase timeBase;
  private final List<Family> families;
  private final boolean axes;

  private DampingGrid(TimeBase timeBase, List<Family> families, boolean axes, Look look) {
    super(look);
    this.timeBase = timeBase;
    this.families = families;
    this.axes = axes;
  }

  /** The s-grid for a continuous time base, and the z-grid for a discrete one. */
  public static DampingGrid of(TimeBase timeBase) {
    return new DampingGrid(timeBase, List.of(), true, Look.of(Label.NONE, RulingTrace.STYLE));
  }

  /** With lines at these damping ratios, from 0 to 1. */
  public DampingGrid damping(double... ratios) {
    return adding(Kind.DAMPING, ratios);
  }

  /** With lines at damping ratios that are formulas, which may hold parameters. */
  public DampingGrid damping(String... ratios) {
    return adding(Kind.DAMPING, ratios);
  }

  /** With lines at these natural frequencies, in rad/s. */
  public DampingGrid frequencies(double... frequencies) {
    return adding(Kind.FREQUENCY, frequencies);
  }

  /** With lines at natural frequencies that are formulas, in rad/s. */
  public DampingGrid frequencies(String... frequencies) {
    return adding(Kind.FREQUENCY, frequencies);
  }

  /** With lines at these peak times, where the imaginary part of s is pi over the time. */
  public DampingGrid peakTimes(double... times) {
    return adding(Kind.PEAK, times);
  }

  /** As {@link #peakTimes(double...)}, with formulas. */
  public DampingGrid peakTimes(String... times) {
    return adding(Kind.PEAK, times);
  }

  /** With lines at these settling times to 2%, where the real part of s is -4 over the time. */
  public DampingGrid settlingTimes(double... times) {
    return adding(Kind.SETTLING, times);
  }

  /** As {@link #settlingTimes(double...)}, with formulas. */
  public DampingGrid settlingTimes(String... times) {
    return adding(Kind.SETTLING, times);
  }

  /** Without the axes through the origin and the unit circle. */
  public DampingGrid withoutAxes() {
    return new DampingGrid(timeBase, families, false, look);
  }

  @Override
  public Set<String> parameters() {
    return families.stream()
        .flatMap(family -> family.values.parameters().stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  DampingGrid with(Look changed) {
    return new DampingGrid(timeBase, families, axes, changed);
  }

  @Override
  Layer draw(View view) {
    List<Line> lines = new ArrayList<>();
    for (Family family : families) {
      for (double value : family.values.numbers(view.parameters())) {
        lines.add(checked(family.kind, value));
      }
    }
    Layer layer = Layer.of().withOverlay(frame -> marks(lines, frame));
    layer = families.isEmpty() ? layer.withoutGrid() : layer;
    if (timeBase.isDiscrete()) {
      layer = layer.withFallbackLimits(new Limits(-1.1, 1.1), new Limits(-1.1, 1.1));
    } else {
      double reach = 1.25 * lines.stream().mapToDouble(Line::reach).max().orElse(8);
      layer = layer.withFallbackLimits(new Limits(-reach, reach / 8), new Limits(-reach, reach));
    }
    return axes ? RootPlane.withBackdrop(layer, timeBase) : RootPlane.named(layer, timeBase);
  }

  private List<Mark> marks(List<Line> lines, Frame frame) {
    DampingLines plane = new DampingLines(timeBase, frame);
    List<Ruling> rulings = new ArrayList<>(families.isEmpty() ? plane.automatic() : List.of());
    for (Line line : lines) {
      rulings.addAll(
          switch (line.kind) {
            case DAMPING -> plane.damping(line.value);
            case FREQUENCY -> plane.frequency(line.value);
            case PEAK -> plane.peakTime(line.value);
            case SETTLING -> plane.settlingTime(line.value);
          });
    }
    return RulingTrace.draw(rulings, frame, look.style());
  }

  private Line checked(Kind kind, double value) {
    String cause = "The " + kind.words + " is " + Sampling.brief(value) + ". ";
    if (kind == Kind.DAMPING ? !(value >= 0 && value <= 1) : !(value > 0 && value < 1e300)) {
      throw new InputException(
          cause + (kind == Kind.DAMPING ? "Give one from 0 to 1." : "Give a positive one."));
    }
    if (kind == Kind.PEAK && timeBase.isDiscrete() && value < timeBase.samplingTime().orElse(1)) {
      throw new InputException(
          cause + "Give one of at least a sample, the soonest a peak can come.");
    }
    return new Line(kind, value);
  }

  private DampingGrid adding(Kind kind, double[] values) {
    return adding(kind, Arrays.stream(values).mapToObj(v -> Expr.number(checked(kind, v).value)));
  }

  private DampingGrid adding(Kind kind, String[] values) {
    return adding(kind, Arrays.stream(values).map(Expr::parse));
  }

  private DampingGrid adding(Kind kind, Stream<Expr> values) {
    List<Expr> all = values.toList();
    if (all.isEmpty()) {
      throw new InputException("No " + kind.words + " is given. Give at least one.");
    }
    // Lines that were asked for stand out from an automatic grid beneath them.
    Style style = look.style();
    if (families.isEmpty()) {
      style = style.width() == RulingTrace.STYLE.width() ? style.withWidth(1.2) : style;
      style = style.opacity() == RulingTrace.STYLE.opacity() ? style.withOpacity(0.9) : style;
    }
    Family family = new Family(kind, Definition.of(all));
    return new DampingGrid(
        timeBase,
        Stream.concat(families.stream(), Stream.of(family)).toList(),
        axes,
        look.withStyle(style));
  }
}
