package org.symplot.backend.data.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.TextMark;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Scene;

/** Writes a scene as JSON. Numbers read back exactly, and null stands for a gap. */
final class JsonFormat {
  private static final int VERSION = 1;

  private final JsonGenerator json;

  private JsonFormat(JsonGenerator json) {
    this.json = json;
  }

  static void write(Scene scene, OutputStream out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      new JsonFormat(json).scene(scene);
      json.writeRaw('\n');
    }
  }

  private void scene(Scene scene) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", VERSION);
    json.writeStringField("title", scene.title().text());
    json.writeArrayFieldStart("warnings");
    for (String warning : scene.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("panels");
    for (Panel panel : scene.panels()) {
      panel(panel);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void panel(Panel panel) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", panel.title().text());
    json.writeBooleanField(
        "polar", panel instanceof Panel2D plane && plane.polarGrid().isPresent());
    json.writeObjectFieldStart("axes");
    for (int index = 0; index < panel.axes().size(); index++) {
      axis(Names.AXES.get(index), panel.axes().get(index));
    }
    json.writeEndObject();
    json.writeArrayFieldStart("marks");
    for (Mark mark : panel.marks()) {
      mark(mark, panel.colourScale(mark));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void axis(String name, Axis axis) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("label", axis.label().text());
    json.writeStringField("scale", axis.scale().name().toLowerCase(Locale.ROOT));
    json.writeFieldName("limits");
    json.writeArray(new double[] {axis.limits().low(), axis.limits().high()}, 0, 2);
    json.writeEndObject();
  }

  private void mark(Mark mark, Optional<ColourScale> scale) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", Names.kind(mark));
    json.writeStringField("label", mark.label().text());
    json.writeStringField("role", Names.role(mark));
    if (mark instanceof MeshMark mesh) {
      mesh(mesh);
    } else if (mark instanceof BandMark band && band.edges().isPresent()) {
      BandMark.Edges edges = band.edges().orElseThrow();
      numbers("x", edges.x());
      numbers("low", edges.low());
      numbers("high", edges.high());
    } else {
      for (int axis = 0; axis < mark.points().dimensions(); axis++) {
        numbers(Names.AXES.get(axis), Names.listed(mark).along(axis));
      }
    }
    if (mark instanceof ImageMark image) {
      image(image);
    } else if (mark instanceof LineMark line && line.isStairs()) {
      json.writeBooleanField("stairs", true);
    } else if (mark instanceof TextMark text) {
      json.writeStringField("text", text.text().text());
      if (text.rotation() != 0) {
        json.writeNumberField("rotation", text.rotation());
      }
    }
    if (mark.colourValues().isPresent()) {
      numbers("values", mark.colourValues().orElseThrow());
      axis("colourAxis", scale.orElseThrow().axis());
    }
    json.writeEndObject();
  }

  private void triples(String name, Coordinates points) throws IOException {
    json.writeArrayFieldStart(name);
    for (int i = 0; i < points.size(); i++) {
      number(points.x().get(i));
      number(points.y().get(i));
      number(points.dimensions() == 3 ? points.z().get(i) : 0);
    }
    json.writeEndArray();
  }

  private void mesh(MeshMark mesh) throws IOException {
    triples("vertices", mesh.points());
    if (mesh.normals().isPresent()) {
      triples("normals", mesh.normals().orElseThrow());
    }
    json.writeArrayFieldStart("triangles");
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        json.writeNumber(mesh.vertex(triangle, corner));
      }
    }
    json.writeEndArray();
  }

  private void image(ImageMark image) throws IOException {
    json.writeNumberField("columns", image.columns());
    json.writeNumberField("rows", image.rows());
    for (int axis = 0; axis < 2; axis++) {
      if (!image.isEven(axis)) {
        numbers(Names.AXES.get(axis) + "Edges", image.edges(axis));
      }
    }
    if (image.colourValues().isEmpty()) {
      json.writeArrayFieldStart("colours");
      for (int cell = 0; cell < image.columns() * image.rows(); cell++) {
        json.writeString(Names.colour(image, cell));
      }
      json.writeEndArray();
    }
  }

  private void numbers(String name, Values values) throws IOException {
    json.writeArrayFieldStart(name);
    for (int i = 0; i < values.size(); i++) {
      number(values.get(i));
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value);
    } else {
      json.writeNull();
    }
  }
}
