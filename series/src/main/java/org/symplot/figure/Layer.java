package org.symplot.figure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.scene.Scale;
import org.symplot.scene.Tick;

/**
 * What a series yields: marks, warnings, and suggestions that the figure's own settings override.
 */
public final class Layer {
  /** What a layer can ask of its panel as a whole. */
  enum Wish {
    EQUAL_ASPECT,
    POLAR_AXES,
    PHASE_LEGEND,
    NO_GRID;

    boolean isMadeBy(List<Layer> layers) {
      return layers.stream().anyMatch(layer -> layer.wishes(this));
    }
  }

  /** The suggestions that belong to no single channel. */
  record Setting(Set<Wish> wishes, Label title, List<Double> colourBands, List<Limits> fallback) {
    static final Setting NONE = new Setting(Set.of(), Label.NONE, List.of());

    Setting(Set<Wish> wishes, Label title, List<Double> colourBands) {
      this(wishes, title, colourBands, List.of());
    }

    Setting or(Setting other) {
      return new Setting(
          Set.copyOf(joined(List.copyOf(wishes), List.copyOf(other.wishes))),
          title.isEmpty() ? other.title : title,
          colourBands.isEmpty() ? other.colourBands : colourBands,
          fallback.isEmpty() ? other.fallback : fallback);
    }
  }

  private final List<Mark> marks;
  private final List<String> warnings;
  private final Map<Channel, Hints> hints;
  private final Setting setting;
  private final List<Function<Frame, List<? extends Mark>>> overlays;

  private Layer(
      List<Mark> marks,
      List<String> warnings,
      Map<Channel, Hints> hints,
      Setting setting,
      List<Function<Frame, List<? extends Mark>>> overlays) {
    this.marks = marks;
    this.warnings = warnings;
    this.hints = hints;
    this.setting = setting;
    this.overlays = overlays;
  }

  /** These marks, in drawing order. */
  public static Layer of(Mark... marks) {
    return of(List.of(marks));
  }

  /** These marks, in drawing order. */
  public static Layer of(List<? extends Mark> marks) {
    return new Layer(List.copyOf(marks), List.of(), Map.of(), Setting.NONE, List.of());
  }

  /** With these marks in place of the present ones. Overlays stay. */
  public Layer withMarks(List<? extends Mark> others) {
    return new Layer(List.copyOf(others), warnings, hints, setting, overlays);
  }

  /** With every mark changed, those of overlays too. */
  public Layer mapMarks(UnaryOperator<Mark> change) {
    return new Layer(
        marks.stream().map(change).toList(),
        warnings,
        hints,
        setting,
        overlays.isEmpty()
            ? overlays
            : List.of(frame -> overlay(frame).stream().map(change).toList()));
  }

  /**
   * With marks that are made once the axes are final, such as arrowheads and labels. They are drawn
   * after the layer's other marks and have no say in the limits.
   */
  public Layer withOverlay(Function<Frame, List<? extends Mark>> overlay) {
    return new Layer(marks, warnings, hints, setting, joined(overlays, List.of(overlay)));
  }

  /**
   * Both layers as one, with the other's marks drawn later. Where both suggest something, this one
   * wins; limits are joined.
   */
  public Layer plus(Layer other) {
    Map<Channel, Hints> both = new HashMap<>();
    for (Channel channel : Channel.values()) {
      Hints joined = hints(channel).or(other.hints(channel));
      if (joined.limits().isPresent()) {
        Extent span = reach(channel);
        span.include(other.reach(channel));
        joined = joined.withLimits(Optional.of(span.limits()));
      }
      both.put(channel, joined);
    }
    return new Layer(
        joined(marks, other.marks),
        joined(warnings, other.warnings),
        Map.copyOf(both),
        setting.or(other.setting),
        joined(overlays, other.overlays));
  }

  /**
   * With the x, y or z coordinate transformed: in the marks (see {@link Mark#map}), the suggested
   * limits and the included values. Suggested ticks are dropped.
   *
   * <p>Overlays see a frame in the old coordinates, found by inverting the function numerically,
   * and their marks are then transformed. So arrowheads keep their shape under a function that only
   * rises or only falls. Where a function has no inverse, they see the span of the old marks.
   */
  public Layer map(Channel channel, DoubleUnaryOperator function) {
    if (channel == Channel.COLOUR) {
      throw new InputException(
          "Only x, y and z can be transformed. Apply the function to the colour values themselves.");
    }
    Extent before = new Extent();
    limits(channel).ifPresent(before::include);
    hints(channel).included().forEach(before::include);
    marks.forEach(mark -> channel.valuesOf(mark).ifPresent(before::include));
    Transform transform = new Transform(channel, function, before.limits());
    return new Layer(
            marks,
            warnings,
            hints,
            setting,
            overlays.isEmpty() ? overlays : List.of(frame -> overlay(transform.before(frame))))
        .mapMarks(transform::of)
        .with(channel, hints(channel).map(transform));
  }

  /** With further warnings, each giving a cause and a remedy. */
  public Layer withWarnings(List<String> more) {
    return new Layer(marks, joined(warnings, more), hints, setting, overlays);
  }

  /** Suggests a name for an axis or the colour bar. */
  public Layer withLabel(Channel channel, Label label) {
    return with(channel, hints(channel).withLabel(label));
  }

  /** Suggests a name in plain text. */
  public Layer withLabel(Channel channel, String text) {
    return withLabel(channel, Label.of(text));
  }

  /** Suggests limits to stand in for the extent of the marks. No margin is added to them. */
  public Layer withLimits(Channel channel, Limits suggested) {
    return with(channel, hints(channel).withLimits(Optional.of(suggested)));
  }

  /** Without suggested limits, so that the extent of the marks counts. */
  public Layer withoutLimits(Channel channel) {
    return with(channel, hints(channel).withLimits(Optional.empty()));
  }

  /** Suggests what to show of x and y if the panel holds no data, as when a grid stands alone. */
  public Layer withFallbackLimits(Limits x, Limits y) {
    return with(new Setting(Set.of(), Label.NONE, List.of(), List.of(x, y)));
  }

  /** Asks for room on an axis for a value, as if a point of data lay there. */
  public Layer including(Channel channel, double value) {
    return with(channel, hints(channel).including(value));
  }

  /** Suggests a scale. */
  public Layer withScale(Channel channel, Scale scale) {
    return with(channel, hints(channel).withScale(scale));
  }

  /** Suggests ticks. Those outside the limits are left out. */
  public Layer withTicks(Channel channel, List<Tick> ticks) {
    return with(channel, hints(channel).withTicks(ticks));
  }

  /** Suggests ticks that suit degrees: steps of 15, 45, 90, 180 and whole turns. */
  public Layer withDegreeTicks(Channel channel) {
    return with(channel, hints(channel).inDegrees());
  }

  /** Suggests that a unit be equally long on every axis. */
  public Layer withEqualAspect() {
    return with(Wish.EQUAL_ASPECT);
  }

  /** Suggests rings and spokes about the origin. The marks stay in x and y. */
  public Layer withPolarAxes() {
    return with(Wish.POLAR_AXES);
  }

  /** Suggests no grid lines, for a layer that brings a grid of its own. */
  public Layer withoutGrid() {
    return with(Wish.NO_GRID);
  }

  /**
   * Declares the colour an angle from -π to π on {@link org.symplot.mark.ColourMap#PHASE}. Its bar
   * is ticked in multiples of π, and is shown even for an image with colours of its own.
   */
  public Layer withPhaseLegend() {
    return with(Wish.PHASE_LEGEND);
  }

  /** Suggests a title for the panel. */
  public Layer withTitle(Label title) {
    return with(new Setting(Set.of(), title, List.of()));
  }

  /**
   * Makes the colour scale stepped: one colour between each two of these increasing levels, the
   * first and last of which end the bar.
   */
  public Layer withColourBands(double... levels) {
    List<Double> sorted =
        Arrays.stream(levels)
            .filter(Double::isFinite)
            .map(level -> level + 0.0)
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return with(new Setting(Set.of(), Label.NONE, sorted.size() < 2 ? List.of() : sorted));
  }

  /** The marks in drawing order, without those of overlays. */
  public List<Mark> marks() {
    return marks;
  }

  /** What the reader should know, each with its cause and remedy. */
  public List<String> warnings() {
    return warnings;
  }

  /** The suggested name of a channel. */
  public Optional<Label> label(Channel channel) {
    return hints(channel).label();
  }

  /** The suggested limits of a channel. */
  public Optional<Limits> limits(Channel channel) {
    return hints(channel).limits();
  }

  Hints hints(Channel channel) {
    return hints.getOrDefault(channel, Hints.NONE);
  }

  Setting setting() {
    return setting;
  }

  boolean wishes(Wish wish) {
    return setting.wishes().contains(wish);
  }

  List<Mark> overlay(Frame frame) {
    return overlays.stream().<Mark>flatMap(overlay -> overlay.apply(frame).stream()).toList();
  }

  /** The suggested limits, or else the extent of the data. */
  private Extent reach(Channel channel) {
    Extent extent = new Extent();
    limits(channel).ifPresent(extent::include);
    for (Mark mark : marks) {
      if (limits(channel).isEmpty() && mark.role() == Role.DATA) {
        channel.valuesOf(mark).ifPresent(extent::include);
      }
    }
    return extent;
  }

  private Layer with(Channel channel, Hints changed) {
    return new Layer(marks, warnings, Settings.put(hints, channel, changed), setting, overlays);
  }

  private Layer with(Wish wish) {
    return with(new Setting(Set.of(wish), Label.NONE, List.of()));
  }

  private Layer with(Setting added) {
    return new Layer(marks, warnings, hints, added.or(setting), overlays);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @Override
  public String toString() {
    return "Layer" + Numerals.list(marks.size(), k -> marks.get(k).toString());
  }
}
