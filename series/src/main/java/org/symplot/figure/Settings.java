package org.symplot.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.scene.Camera;
import org.symplot.scene.Scale;
import org.symplot.scene.Size;

/** What the user has chosen for a figure. What is absent is automatic. */
record Settings(
    Own own,
    Map<Channel, Hints> channels,
    Map<Switch, Boolean> switches,
    Optional<Aspect> aspect,
    Optional<Camera> camera,
    Map<String, Double> parameters) {
  /** What can be turned on or off. */
  enum Switch {
    LEGEND,
    COLOUR_BAR,
    GRID,
    AXES,
    POLAR
  }

  /** What a figure does not hand down to its cells and panels. */
  record Own(
      Optional<Label> title,
      Optional<Size> size,
      List<Double> widths,
      List<Double> heights,
      Paper paper) {
    static final Own NONE = new Own(Optional.empty(), Optional.empty(), List.of(), List.of());

    Own(Optional<Label> title, Optional<Size> size, List<Double> widths, List<Double> heights) {
      this(title, size, widths, heights, Paper.AUTOMATIC);
    }

    Own or(Own other) {
      return new Own(
          title.or(other::title),
          size.or(other::size),
          widths.isEmpty() ? other.widths : widths,
          heights.isEmpty() ? other.heights : heights,
          paper.or(other.paper));
    }
  }

  static final Settings AUTOMATIC =
      new Settings(Own.NONE, Map.of(), Map.of(), Optional.empty(), Optional.empty(), Map.of());

  static <K, V> Map<K, V> put(Map<K, V> map, K key, V value) {
    return over(Map.of(key, value), map);
  }

  private static <K, V> Map<K, V> over(Map<K, V> winners, Map<K, V> others) {
    Map<K, V> both = new HashMap<>(others);
    both.putAll(winners);
    return Map.copyOf(both);
  }

  /** These settings, filled up from others. */
  Settings or(Settings other) {
    Map<Channel, Hints> both = new HashMap<>(channels);
    other.channels.forEach((channel, hints) -> both.merge(channel, hints, Hints::or));
    return new Settings(
        own.or(other.own),
        Map.copyOf(both),
        over(switches, other.switches),
        aspect.or(other::aspect),
        camera.or(other::camera),
        over(parameters, other.parameters));
  }

  Settings handedDown() {
    return new Settings(Own.NONE, channels, switches, aspect, camera, parameters);
  }

  Hints hints(Channel channel) {
    return channels.getOrDefault(channel, Hints.NONE);
  }

  boolean isOn(Switch which, boolean otherwise) {
    return switches.getOrDefault(which, otherwise);
  }

  Settings withTitle(Label title) {
    return with(new Own(Optional.of(title), Optional.empty(), List.of(), List.of()));
  }

  Settings withSize(Size size) {
    return with(new Own(Optional.empty(), Optional.of(size), List.of(), List.of()));
  }

  Settings withPaper(Paper paper) {
    return with(new Own(Optional.empty(), Optional.empty(), List.of(), List.of(), paper));
  }

  Settings withShares(List<Double> widths, List<Double> heights) {
    return with(new Own(Optional.empty(), Optional.empty(), widths, heights));
  }

  private Settings with(Own chosen) {
    return new Settings(chosen.or(own), channels, switches, aspect, camera, parameters);
  }

  Settings with(Channel channel, Hints chosen) {
    return new Settings(own, put(channels, channel, chosen), switches, aspect, camera, parameters);
  }

  Settings with(Switch which, boolean on) {
    return new Settings(own, channels, put(switches, which, on), aspect, camera, parameters);
  }

  Settings withAspect(Aspect chosen) {
    return new Settings(own, channels, switches, Optional.of(chosen), camera, parameters);
  }

  Settings withCamera(Camera chosen) {
    return new Settings(own, channels, switches, aspect, Optional.of(chosen), parameters);
  }

  static void requireFinite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          "The parameter " + name + " cannot be " + value + ". Give a finite number.");
    }
  }

  Settings withParameter(String name, double value) {
    requireFinite(name, value);
    return new Settings(own, channels, switches, aspect, camera, put(parameters, name, value));
  }

  /** The hints of a channel, filled up from what layers suggest. */
  Hints hints(Channel channel, List<Layer> layers) {
    return layers.stream().map(layer -> layer.hints(channel)).reduce(hints(channel), Hints::or);
  }

  Scale scale(Channel channel, List<Layer> layers) {
    return hints(channel, layers).scale().orElse(Scale.LINEAR);
  }

  boolean isPolar(List<Layer> layers) {
    return isOn(Switch.POLAR, Layer.Wish.POLAR_AXES.isMadeBy(layers));
  }

  Aspect aspect(List<Layer> layers) {
    return aspect.orElse(
        Layer.Wish.EQUAL_ASPECT.isMadeBy(layers) ? Aspect.EQUAL : Aspect.AUTOMATIC);
  }
}
