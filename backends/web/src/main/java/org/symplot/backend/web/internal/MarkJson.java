package org.symplot.backend.web.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.symplot.backend.internal.Triangulation;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scale;
import org.symplot.scene.Theme;

/** One mark for the page's script. Arrays are little-endian and in base 64. */
record MarkJson(JsonGenerator json, Panel panel) {
  /** The most cells along a side of an image: in the plane, and in space, where each is a facet. */
  private static final int MOST_CELLS = 2000;

  private static final int MOST_FACETS = 200;

  static String css(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
  }

  static void look(JsonGenerator json, Mark mark) throws IOException {
    Style style = mark.style();
    String kind = mark.getClass().getSimpleName();
    json.writeStringField("kind", kind.substring(0, kind.length() - "Mark".length()));
    json.writeStringField("label", Markup.of(mark.label()));
    json.writeBooleanField("guide", mark.role() == Role.GUIDE);
    json.writeStringField(
        "colour",
        css(
            mark.colourValues().isPresent()
                ? style.colourMap().rgb(0.5)
                : style.colour().orElseThrow().rgb()));
    json.writeNumberField("opacity", style.opacity());
    json.writeNumberField("width", style.width());
    double[] dashes = style.dash().pattern(style.width());
    json.writeFieldName("dashes");
    json.writeArray(dashes, 0, dashes.length);
    json.writeStringField("marker", style.marker().name());
    json.writeNumberField("size", style.markerSize());
    json.writeBooleanField("backed", style.hasBackgroundFill());
  }

  /** The scale is an index into the panel's, or −1. */
  void write(Mark mark, int scale) throws IOException {
    json.writeStartObject();
    look(json, mark);
    json.writeNumberField("scale", scale);
    if (mark instanceof ImageMark image) {
      image(image);
    } else if (mark instanceof BandMark && panel instanceof Panel3D) {
      double[] corners = Triangulation.of(mark.points());
      for (int axis = 0; axis < 3; axis++) {
        int along = axis;
        doubles("xyz".substring(axis, axis + 1), corners.length / 3, i -> corners[3 * i + along]);
      }
      ints("triangles", corners.length / 3, i -> i);
    } else {
      points(mark);
    }
    if (mark instanceof MeshMark mesh) {
      ints("triangles", 3 * mesh.triangleCount(), i -> mesh.vertex(i / 3, i % 3));
    } else if (mark instanceof TextMark text) {
      json.writeStringField("text", Markup.of(text.text()));
      json.writeStringField("placement", text.placement().name());
      json.writeNumberField("rotation", text.rotation());
      json.writeBooleanField("halo", text.hasHalo());
      json.writeNumberField("textSize", text.style().textSize().orElse(Theme.LIGHT.labelSize()));
    }
    if (scale >= 0 && !(mark instanceof ImageMark)) {
      Values values = mark.colourValues().orElseThrow();
      Axis axis = panel.colourScale(mark).orElseThrow().axis();
      doubles(
          "shades",
          values.size(),
          i -> Math.max(-1e3, Math.min(1e3, axis.fraction(values.get(i)))));
    }
    json.writeEndObject();
  }

  /** Values are held within a million lengths of the axis, beyond which browsers draw wrongly. */
  private void points(Mark mark) throws IOException {
    Coordinates points = mark.points();
    for (int along = 0; along < points.dimensions(); along++) {
      Values values = points.along(along);
      Axis axis = panel.axes().get(along);
      double low = axis.scale() == Scale.LOG ? Double.MIN_NORMAL : axis.value(-1e6);
      double high = axis.scale() == Scale.LOG ? Double.MAX_VALUE : axis.value(1e6);
      doubles(
          "xyz".substring(along, along + 1),
          points.size(),
          i -> mark.isGap(i) ? Double.NaN : Math.max(low, Math.min(high, values.get(i))));
    }
  }

  private void image(ImageMark image) throws IOException {
    Optional<ColourScale> scale = panel.colourScale(image);
    int most = panel instanceof Panel3D ? MOST_FACETS : MOST_CELLS;
    int[][] cells = new int[2][];
    for (int along = 0; along < 2; along++) {
      Values edges = image.edges(along);
      Axis axis = panel.axes().get(along);
      // Colours become a picture, whose pixels must be equal on the page.
      boolean own =
          edges.size() <= most + 1
              && (scale.isPresent() || (image.isEven(along) && axis.scale() != Scale.LOG));
      int count = own ? edges.size() - 1 : Math.min(most, 1000);
      double low = Math.max(-1, axis.fraction(edges.min()));
      double high = axis.fraction(edges.max());
      IntToDoubleFunction edge = own ? edges::get : i -> axis.value(low + (high - low) * i / count);
      int side = along;
      cells[along] =
          IntStream.range(0, count)
              .map(
                  i ->
                      Math.max(
                          0,
                          image.cellAt(
                              side, edge.applyAsDouble(i) / 2 + edge.applyAsDouble(i + 1) / 2)))
              .toArray();
      doubles(along == 0 ? "x" : "y", count + 1, edge);
    }
    int columns = cells[0].length;
    IntUnaryOperator cell = i -> cells[1][i / columns] * image.columns() + cells[0][i % columns];
    int count = columns * cells[1].length;
    if (panel instanceof Panel3D) {
      doubles("z", 1, i -> image.points().z().get(0));
    }
    if (scale.isPresent() && panel instanceof Panel2D) {
      Values values = image.colourValues().orElseThrow();
      doubles("values", count, i -> values.get(cell.applyAsInt(i)));
    } else {
      ints(
          "pixels",
          count,
          cell.andThen(
              k ->
                  scale
                      .map(s -> s.argb(image.colourValues().orElseThrow().get(k)))
                      .orElseGet(() -> image.argb(k))));
    }
  }

  private void doubles(String name, int count, IntToDoubleFunction value) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).mapToDouble(value).forEach(bytes::putDouble);
    json.writeBinaryField(name, bytes.array());
  }

  private void ints(String name, int count, IntUnaryOperator value) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, count).map(value).forEach(bytes::putInt);
    json.writeBinaryField(name, bytes.array());
  }
}
