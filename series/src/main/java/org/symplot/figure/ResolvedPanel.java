package org.symplot.figure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.ColourScale;
import org.symplot.scene.LegendEntry;
import org.symplot.scene.Lighting;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.PolarGrid;

/** What a panel in the plane and one in space have in common, and the two kinds. */
abstract class ResolvedPanel {
  final PanelAxes shape;
  private final Label title;
  private final List<LegendEntry> legend;
  private final List<Mark> marks;
  private final ColourScales scales;
  private final Settings settings;
  private final boolean hasOwnGrid;

  private ResolvedPanel(
      SampledPanel panel, List<Layer> coloured, PanelAxes shape, List<LegendEntry> legend) {
    this.shape = shape;
    this.title = panel.title();
    this.legend = legend;
    this.marks =
        coloured.stream()
            .flatMap(layer -> layer.marks().stream())
            .sorted(Comparator.comparing(mark -> !mark.style().isBehind()))
            .toList();
    this.settings = panel.settings();
    this.scales = new ColourScales(coloured, settings, shape);
    this.hasOwnGrid = Layer.Wish.NO_GRID.isMadeBy(coloured);
  }

  static Panel of(
      SampledPanel panel, List<Layer> coloured, PanelAxes shape, List<LegendEntry> legend) {
    return shape.dimensions() == 2
        ? new Plane(panel, coloured, shape, legend)
        : new Space(panel, coloured, shape, legend);
  }

  /** See {@link Panel#title}. */
  public Label title() {
    return title;
  }

  /** See {@link Panel#legend}. */
  public List<LegendEntry> legend() {
    return legend;
  }

  /** See {@link Panel#axes}. */
  public List<Axis> axes() {
    return shape.axes();
  }

  /** See {@link Panel#marks}. */
  public List<Mark> marks() {
    return marks;
  }

  /** See {@link Panel#showsAxes}. */
  public boolean showsAxes() {
    return settings.isOn(Settings.Switch.AXES, true);
  }

  /** See {@link Panel#showsGrid}. */
  public boolean showsGrid() {
    return settings.isOn(Settings.Switch.GRID, showsAxes() && !hasOwnGrid);
  }

  /** See {@link Panel#colourBars}. */
  public List<ColourScale> colourBars() {
    return settings.isOn(Settings.Switch.COLOUR_BAR, true) ? scales.all() : List.of();
  }

  /** See {@link Panel#colourScale}. */
  public Optional<ColourScale> colourScale(Mark mark) {
    return scales.of(mark);
  }

  private static final class Plane extends ResolvedPanel implements Panel2D {
    Plane(SampledPanel panel, List<Layer> coloured, PanelAxes shape, List<LegendEntry> legend) {
      super(panel, coloured, shape, legend);
    }

    @Override
    public OptionalDouble ratio() {
      return shape.hasFixedShape()
          ? OptionalDouble.of(shape.lengths().get(1) / shape.lengths().get(0))
          : OptionalDouble.empty();
    }

    @Override
    public Optional<PolarGrid> polarGrid() {
      return shape.polarGrid();
    }
  }

  private static final class Space extends ResolvedPanel implements Panel3D {
    Space(SampledPanel panel, List<Layer> coloured, PanelAxes shape, List<LegendEntry> legend) {
      super(panel, coloured, shape, legend);
    }

    @Override
    public Camera camera() {
      return shape.camera();
    }

    @Override
    public Lighting lighting() {
      return Lighting.DEFAULT;
    }

    @Override
    public double boxLength(int axis) {
      return shape.lengths().get(axis) / Collections.max(shape.lengths());
    }
  }
}
