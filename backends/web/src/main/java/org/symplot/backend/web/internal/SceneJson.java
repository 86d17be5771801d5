package org.symplot.backend.web.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Mark;
import org.symplot.numeric.internal.Heap;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Grid;
import org.symplot.scene.Layout;
import org.symplot.scene.LegendEntry;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.PolarGrid;
import org.symplot.scene.Scale;
import org.symplot.scene.Scene;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;
import org.symplot.scene.Widget;

/** A scene as the page's script reads it. The format is private to the two. */
final class SceneJson {
  private static final int STOPS = 64;
  private static final double BYTES_PER_POINT = 384;
  private static final int CELLS_PER_POINT = 6;

  private final JsonGenerator json;

  private SceneJson(JsonGenerator json) {
    this.json = json;
  }

  /** Without any sign that could end the script element that it stands in. */
  static String of(Scene scene) {
    long points =
        scene.panels().stream()
            .flatMap(panel -> panel.marks().stream())
            .mapToLong(
                mark ->
                    mark instanceof ImageMark image
                        ? (long) image.columns() * image.rows() / CELLS_PER_POINT
                        : mark.points().size())
            .sum();
    Heap.require(
        BYTES_PER_POINT * points, "A web page with " + points + " points", "Give fewer samples");
    return text(json -> new SceneJson(json).scene(scene));
  }

  /** Writes one JSON value. */
  @FunctionalInterface
  interface Value {
    void write(JsonGenerator json) throws IOException;
  }

  static String text(Value value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      value.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void scene(Scene scene) throws IOException {
    Theme theme = scene.theme();
    json.writeStartObject();
    json.writeNumberField("width", scene.size().width() / scene.scale());
    json.writeNumberField("height", scene.size().height() / scene.scale());
    json.writeObjectFieldStart("theme");
    json.writeStringField("background", MarkJson.css(theme.background().rgb()));
    json.writeStringField("ink", MarkJson.css(theme.ink().rgb()));
    json.writeStringField("quiet", MarkJson.css(theme.quietInk().rgb()));
    json.writeStringField("axis", MarkJson.css(theme.axis().rgb()));
    json.writeStringField("grid", MarkJson.css(theme.grid().rgb()));
    json.writeStringField("minor", MarkJson.css(theme.minorGrid().rgb()));
    json.writeStringField("pane", MarkJson.css(theme.pane().rgb()));
    json.writeEndObject();
    strings("warnings", scene.warnings().stream());
    json.writeStringField("text", scene.text().orElse(null));
    dashboard(scene.dashboard());
    json.writeFieldName("layout");
    layout(scene.layout());
    json.writeEndObject();
  }

  private void dashboard(Dashboard dashboard) throws IOException {
    json.writeObjectFieldStart("dashboard");
    json.writeStringField("side", dashboard.side().name());
    json.writeNumberField("columns", dashboard.columns());
    json.writeStringField("update", dashboard.update().name());
    json.writeArrayFieldStart("widgets");
    for (Widget widget : dashboard.widgets()) {
      json.writeStartObject();
      json.writeStringField("kind", widget.kind().name());
      json.writeStringField("name", widget.name());
      json.writeStringField("label", widget.label());
      numbers("limits", DoubleStream.of(widget.limits().low(), widget.limits().high()));
      json.writeNumberField("steps", widget.steps());
      json.writeBooleanField("log", widget.scale() == Scale.LOG);
      strings("choices", widget.choices().stream());
      json.writeStringField("state", widget.state());
      json.writeStringField("shown", widget.shown());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void layout(Layout layout) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", Markup.of(layout.title()));
    json.writeArrayFieldStart("legend");
    for (LegendEntry entry : layout.legend()) {
      json.writeStartObject();
      json.writeStringField("label", Markup.of(entry.label()));
      json.writeArrayFieldStart("marks");
      for (Mark mark : entry.marks()) {
        json.writeStartObject();
        MarkJson.look(json, mark);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    if (layout instanceof Grid grid) {
      numbers("widths", grid.widths().stream().mapToDouble(Double::doubleValue));
      numbers("heights", grid.heights().stream().mapToDouble(Double::doubleValue));
      json.writeBooleanField("joined", grid.isJoined());
      json.writeArrayFieldStart("cells");
      for (Layout cell : grid.cells()) {
        layout(cell);
      }
      json.writeEndArray();
    } else {
      panel((Panel) layout);
    }
    json.writeEndObject();
  }

  private void panel(Panel panel) throws IOException {
    json.writeBooleanField("showsAxes", panel.showsAxes());
    json.writeBooleanField("showsGrid", panel.showsGrid());
    json.writeArrayFieldStart("axes");
    for (Axis axis : panel.axes()) {
      axis(axis);
    }
    json.writeEndArray();
    if (panel instanceof Panel3D space) {
      Camera camera = space.camera();
      numbers("box", IntStream.range(0, 3).mapToDouble(k -> camera.zoom() * space.boxLength(k)));
      json.writeNumberField("zoom", camera.zoom());
      numbers("eye", IntStream.range(0, 3).mapToDouble(camera.towardsViewer()::along));
      numbers("up", IntStream.range(0, 3).mapToDouble(camera.up()::along));
    } else if (panel instanceof Panel2D plane) {
      json.writeNumberField("ratio", plane.ratio().orElse(0));
      if (plane.polarGrid().isPresent()) {
        PolarGrid polar = plane.polarGrid().get();
        json.writeObjectFieldStart("polar");
        json.writeNumberField("labelAngle", polar.labelAngle());
        ticks(polar.spokes());
        json.writeFieldName("radius");
        axis(polar.radius());
        json.writeEndObject();
      }
    }
    List<ColourScale> scales =
        Stream.concat(
                panel.colourBars().stream(),
                panel.marks().stream().flatMap(m -> panel.colourScale(m).stream()))
            .distinct()
            .toList();
    json.writeNumberField("bars", panel.colourBars().size());
    json.writeArrayFieldStart("scales");
    for (ColourScale scale : scales) {
      scale(scale);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("marks");
    for (Mark mark : panel.marks()) {
      new MarkJson(json, panel)
          .write(mark, panel.colourScale(mark).map(scales::indexOf).orElse(-1));
    }
    json.writeEndArray();
  }

  private void scale(ColourScale scale) throws IOException {
    DoubleStream places =
        scale.steps().size() < 2
            ? IntStream.rangeClosed(0, STOPS).mapToDouble(k -> k / (double) STOPS)
            : scale.steps().stream()
                .flatMapToDouble(step -> DoubleStream.of(step - 1e-9, step + 1e-9));
    double[] stops =
        DoubleStream.concat(DoubleStream.of(0, 1), places.filter(at -> at > 0 && at < 1))
            .sorted()
            .toArray();
    json.writeStartObject();
    numbers("stops", Arrays.stream(stops));
    strings("colours", Arrays.stream(stops).mapToObj(at -> MarkJson.css(scale.rgb(at))));
    json.writeFieldName("axis");
    axis(scale.axis());
    json.writeEndObject();
  }

  private void axis(Axis axis) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", Markup.of(axis.label()));
    numbers("limits", DoubleStream.of(axis.limits().low(), axis.limits().high()));
    json.writeBooleanField("log", axis.scale() == Scale.LOG);
    json.writeBooleanField("labelled", axis.isLabelled());
    ticks(axis.ticks());
    numbers("places", axis.ticks().stream().mapToDouble(tick -> axis.fraction(tick.value())));
    numbers("minor", axis.minorTicks().stream().mapToDouble(Double::doubleValue));
    json.writeEndObject();
  }

  private void ticks(List<Tick> ticks) throws IOException {
    numbers("ticks", ticks.stream().mapToDouble(Tick::value));
    strings("texts", ticks.stream().map(tick -> Markup.escaped(tick.label().text())));
  }

  private void numbers(String name, DoubleStream values) throws IOException {
    double[] all = values.toArray();
    json.writeFieldName(name);
    json.writeArray(all, 0, all.length);
  }

  private void strings(String name, Stream<String> values) throws IOException {
    String[] all = values.toArray(String[]::new);
    json.writeFieldName(name);
    json.writeArray(all, 0, all.length);
  }
}
