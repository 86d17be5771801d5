package org.symplot.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A result that is not a figure: lines to print, fields for a JSON file, and warnings. */
final class Report {
  private final List<String> lines = new ArrayList<>();
  private final Map<String, Json> fields = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  void print(String line) {
    lines.add(line);
  }

  void field(String name, Json value) {
    fields.put(name, value);
  }

  void warn(List<String> more) {
    warnings.addAll(more);
  }

  void show(Terminal terminal) {
    lines.forEach(terminal.out()::println);
    terminal.warn(warnings);
  }

  void write(OutputStream out) throws IOException {
    field("warnings", Json.array(warnings, Json::of));
    JsonGenerator json = new JsonFactory().createGenerator(out);
    Json.object(fields).write(json);
    json.writeRaw('\n');
    json.flush();
  }
}
