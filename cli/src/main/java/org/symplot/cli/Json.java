package org.symplot.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A value in a JSON file. */
@FunctionalInterface
interface Json {
  Json NONE = JsonGenerator::writeNull;

  void write(JsonGenerator json) throws IOException;

  /** A number, or null if it is not finite. */
  static Json of(double number) {
    return Double.isFinite(number) ? json -> json.writeNumber(number) : NONE;
  }

  static Json of(String text) {
    return json -> json.writeString(text);
  }

  /** An object with a number for each name. */
  static Json of(Map<String, Double> numbers) {
    Map<String, Json> fields = new LinkedHashMap<>();
    numbers.forEach((name, number) -> fields.put(name, of(number)));
    return object(fields);
  }

  static <T> Json array(List<T> items, Function<T, Json> convert) {
    return json -> {
      json.writeStartArray();
      for (T item : items) {
        convert.apply(item).write(json);
      }
      json.writeEndArray();
    };
  }

  static Json object(Map<String, Json> fields) {
    return json -> {
      json.writeStartObject();
      for (Map.Entry<String, Json> field : fields.entrySet()) {
        json.writeFieldName(field.getKey());
        field.getValue().write(json);
      }
      json.writeEndObject();
    };
  }
}
