package org.symplot.backend.data.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.TextMark;
import org.symplot.mark.Values;
import org.symplot.scene.Scene;

/** Writes a scene as one tidy table: a row for each point, and only the columns that are in use. */
final class CsvFormat {
  private static final List<String> COLUMNS =
      List.of("x", "y", "z", "nx", "ny", "nz", "low", "high", "value", "colour", "text");
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");

  /** The rows of one mark. */
  private record Block(int rows, Map<String, IntFunction<String>> columns) {}

  private CsvFormat() {}

  static void write(Scene scene, OutputStream out) throws IOException {
    List<Mark> marks = scene.panels().stream().flatMap(panel -> panel.marks().stream()).toList();
    int[] panels =
        IntStream.range(0, scene.panels().size())
            .flatMap(panel -> scene.panels().get(panel).marks().stream().mapToInt(mark -> panel))
            .toArray();
    boolean several = scene.panels().size() > 1;
    List<Block> blocks = marks.stream().map(CsvFormat::block).toList();
    List<String> columns =
        COLUMNS.stream()
            .filter(name -> blocks.stream().anyMatch(block -> block.columns().containsKey(name)))
            .toList();
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    CSVPrinter csv = new CSVPrinter(writer, CSVFormat.RFC4180);
    if (several) {
      csv.print("panel");
    }
    csv.printRecord(
        Stream.concat(Stream.of("mark", "label", "kind", "role"), columns.stream()).toList());
    for (int index = 0; index < marks.size(); index++) {
      Mark mark = marks.get(index);
      Block block = blocks.get(index);
      List<String> names =
          List.of(Integer.toString(index), text(mark.label()), Names.kind(mark), Names.role(mark));
      for (int row = 0; row < block.rows(); row++) {
        if (several) {
          csv.print(panels[index]);
        }
        for (String name : names) {
          csv.print(name);
        }
        for (String column : columns) {
          csv.print(block.columns().getOrDefault(column, unused -> "").apply(row));
        }
        csv.println();
      }
    }
    csv.flush();
  }

  private static Block block(Mark mark) {
    Map<String, IntFunction<String>> columns = new HashMap<>();
    if (mark instanceof BandMark band) {
      band.colourValues().ifPresent(value -> columns.put("value", row -> number(value.get(0))));
      if (band.edges().isPresent()) {
        BandMark.Edges edges = band.edges().orElseThrow();
        columns.putAll(
            Map.of(
                "x", column(edges.x()), "low", column(edges.low()), "high", column(edges.high())));
        return new Block(edges.x().size(), columns);
      }
    }
    for (int axis = 0; axis < mark.points().dimensions(); axis++) {
      columns.put(Names.AXES.get(axis), column(Names.listed(mark).along(axis)));
      if (mark instanceof MeshMark mesh && mesh.normals().isPresent()) {
        columns.put("n" + Names.AXES.get(axis), column(mesh.normals().orElseThrow().along(axis)));
      }
    }
    if (!(mark instanceof MeshMark mesh && mesh.isColouredByHeight())) {
      mark.colourValues().ifPresent(values -> columns.putIfAbsent("value", column(values)));
    }
    if (mark instanceof TextMark words) {
      columns.put("text", row -> text(words.text()));
    }
    return mark instanceof ImageMark image
        ? cells(image, columns)
        : new Block(Names.listed(mark).size(), columns);
  }

  /** An image has a row for the centre of each cell. */
  private static Block cells(ImageMark image, Map<String, IntFunction<String>> columns) {
    int width = image.columns();
    columns.put("x", cell -> centre(image.edges(0), cell % width));
    columns.put("y", cell -> centre(image.edges(1), cell / width));
    columns.replace("z", cell -> number(image.points().z().get(0)));
    if (image.colourValues().isEmpty()) {
      columns.put("colour", cell -> Names.colour(image, cell));
    }
    return new Block(width * image.rows(), columns);
  }

  private static String centre(Values edges, int cell) {
    return number(edges.get(cell) / 2 + edges.get(cell + 1) / 2);
  }

  private static IntFunction<String> column(Values values) {
    return row -> number(values.get(row));
  }

  private static String number(double value) {
    return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
  }

  /** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
  private static String text(Label label) {
    return FORMULA.matcher(label.text()).lookingAt() ? "'" + label.text() : label.text();
  }
}
