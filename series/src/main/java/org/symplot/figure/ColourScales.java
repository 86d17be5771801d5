package org.symplot.figure;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.scene.Axis;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Scale;
import org.symplot.scene.Tick;

/** Sorts a panel's marks that are coloured by value into scales, each of which has a bar. */
final class ColourScales {
  /** With more bars than this, quantities on the same colour map share one. */
  private static final int MOST_BARS = 3;

  private static final List<Tick> PHASE_TICKS =
      List.of(
          new Tick(-Math.PI, Label.of("−π", "-\\pi")),
          new Tick(-Math.PI / 2, Label.of("−π/2", "-\\pi/2")),
          new Tick(0, Label.of("0")),
          new Tick(Math.PI / 2, Label.of("π/2", "\\pi/2")),
          new Tick(Math.PI, Label.of("π", "\\pi")));

  /** What marks on one scale have in common. */
  private record Key(ColourMap map, List<Double> bands, boolean phase, String quantity) {}

  private record Member(Layer layer, List<Mark> marks) {}

  private final Settings settings;
  private final PanelAxes shape;
  private final List<ColourScale> scales = new ArrayList<>();
  private final IdentityHashMap<Mark, ColourScale> ofMarks = new IdentityHashMap<>();

  ColourScales(List<Layer> layers, Settings settings, PanelAxes shape) {
    this.settings = settings;
    this.shape = shape;
    Map<Key, List<Member>> groups = group(layers, true);
    if (groups.size() > MOST_BARS) {
      groups = group(layers, false);
    }
    groups.forEach(
        (key, members) -> {
          ColourScale scale = scale(key, members);
          scales.add(scale);
          members.forEach(member -> member.marks().forEach(mark -> ofMarks.put(mark, scale)));
        });
  }

  List<ColourScale> all() {
    return List.copyOf(scales);
  }

  Optional<ColourScale> of(Mark mark) {
    return Optional.ofNullable(ofMarks.get(mark));
  }

  private static Map<Key, List<Member>> group(List<Layer> layers, boolean byQuantity) {
    Map<Key, List<Member>> groups = new LinkedHashMap<>();
    for (Layer layer : layers) {
      boolean phase = layer.wishes(Layer.Wish.PHASE_LEGEND);
      Map<Key, List<Mark>> own = new LinkedHashMap<>();
      for (Mark mark : layer.marks()) {
        if (mark.colourValues().isPresent()) {
          // Heights are all one quantity, whatever their formulas are called.
          String quantity =
              !byQuantity || phase || isByHeight(mark)
                  ? ""
                  : layer.label(Channel.COLOUR).orElse(Label.NONE).text();
          ColourMap map = mark.style().colourMap();
          own.computeIfAbsent(
                  new Key(map, layer.setting().colourBands(), phase, quantity),
                  key -> new ArrayList<>())
              .add(mark);
        }
      }
      if (phase && own.isEmpty()) {
        own.put(new Key(ColourMap.PHASE, List.of(), true, ""), List.of());
      }
      own.forEach(
          (key, marks) ->
              groups
                  .computeIfAbsent(key, unused -> new ArrayList<>())
                  .add(new Member(layer, marks)));
    }
    return groups;
  }

  private static boolean isByHeight(Mark mark) {
    return mark instanceof MeshMark mesh && mesh.isColouredByHeight();
  }

  private ColourScale scale(Key key, List<Member> members) {
    List<Layer> layers = members.stream().map(Member::layer).toList();
    boolean heights =
        members.stream()
            .allMatch(
                member ->
                    !member.marks().isEmpty()
                        && member.marks().stream().allMatch(ColourScales::isByHeight));
    Hints chosen = settings.hints(Channel.COLOUR);
    Label name =
        chosen
            .label()
            .filter(label -> scales.isEmpty())
            .orElseGet(() -> AxesResolver.name(Channel.COLOUR, layers, !heights));
    Ticks.Run run =
        Ticks.Run.stacked(
            shape.dimensions() == 2 ? 0.8 * shape.lengths().get(1) : 0.6 * shape.room().height());
    Hints hints = settings.hints(Channel.COLOUR, layers);
    if (key.phase()) {
      return new ResolvedColourScale(
          key.map(),
          MappedAxis.of(Scale.LINEAR, new Limits(-Math.PI, Math.PI))
              .named(name, true)
              .ticked(hints.or(Hints.NONE.withTicks(PHASE_TICKS)), run),
          List.of());
    }
    Scale scale = hints.scale().orElse(heights ? shape.axes().get(2).scale() : Scale.LINEAR);
    List<Double> bands = key.bands();
    MappedAxis axis =
        bands.isEmpty() || chosen.limits().isPresent()
            ? MappedAxis.of(scale, chosen.limits().orElseGet(() -> limits(members, scale)))
            : MappedAxis.stepped(scale, bands);
    Hints ticks = bands.isEmpty() ? hints : hints.or(Hints.NONE.withTicks(levelTicks(bands, run)));
    return new ResolvedColourScale(
        key.map(),
        axis.named(name, true).ticked(ticks, run),
        bands.stream()
            .map(axis::fraction)
            .map(fraction -> Math.max(0, Math.min(1, fraction)))
            .toList());
  }

  /** Every level, or every second or third where they are many. Zero is kept. */
  private static List<Tick> levelTicks(List<Double> levels, Ticks.Run run) {
    int stride = (int) Math.ceil(18 * (levels.size() - 1) / run.length());
    int anchor = Math.max(0, levels.indexOf(0.0));
    return TickLabels.of(
        IntStream.range(0, levels.size())
            .filter(i -> (i - anchor) % stride == 0)
            .mapToObj(levels::get)
            .toList());
  }

  private Limits limits(List<Member> members, Scale scale) {
    Extent extent = new Extent(scale);
    for (Member member : members) {
      Optional<Limits> suggested = member.layer().limits(Channel.COLOUR);
      suggested.ifPresent(extent::include);
      member.layer().hints(Channel.COLOUR).included().forEach(extent::include);
      if (suggested.filter(limits -> scale == Scale.LINEAR || limits.low() > 0).isEmpty()) {
        member.marks().forEach(mark -> include(extent, mark, scale));
      }
    }
    return scale == Scale.LOG
        ? LogTicks.roundedIfClose(extent.limits())
        : Ticks.roundedIfClose(extent.limits());
  }

  /**
   * Heights count as far as the z axis shows them, and over the part of the plane that is in sight.
   */
  private void include(Extent extent, Mark mark, Scale scale) {
    if (isByHeight(mark)) {
      Limits heights = new AutoLimits(List.of(), settings).extent(mark, 2, scale).limits();
      Limits z = shape.axes().get(2).limits();
      extent.include(Math.min(z.high(), Math.max(z.low(), heights.low())));
      extent.include(Math.max(z.low(), Math.min(z.high(), heights.high())));
    } else {
      extent.include(mark.colourValues().orElseThrow());
    }
  }

  private record ResolvedColourScale(ColourMap map, Axis axis, List<Double> steps)
      implements ColourScale {
    ResolvedColourScale {
      steps = List.copyOf(steps);
    }
  }
}
