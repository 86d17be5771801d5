package org.symplot.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.internal.AtomicFile;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "symplot eval FORMULA [options]",
    description = "Print the value of a formula, real or complex.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  symplot eval \"sqrt(-4) + exp(1e-20) - 1\"",
      "  symplot eval \"diff(x^3 sin(x), x)\" --set x=2 -o value.json"
    })
final class EvalCommand extends FormulaCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also save the value as .json.")
  @Nullable Path output;

  @Override
  void run(Inputs inputs, Terminal terminal) {
    Expr formula = inputs.formulas(1).get(0).expr();
    inputs.ranges(0, 0, "--set x=2 to give a variable its value");
    if (output != null && !output.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new InputException("A value cannot be saved as " + output + ". End the name in .json.");
    }
    AtomicFile file = output == null ? null : AtomicFile.at(output);
    Value value = formula.evaluate();
    if (file != null) {
      file.write(out -> write(value, out));
    }
    terminal.out().println(value);
    terminal.warn(value.warnings());
  }

  private static void write(Value value, OutputStream out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    writePart(json, "re", value.re());
    writePart(json, "im", value.im());
    json.writeFieldName("warnings");
    json.writeArray(value.warnings().toArray(String[]::new), 0, value.warnings().size());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static void writePart(JsonGenerator json, String name, double part) throws IOException {
    if (Double.isFinite(part)) {
      json.writeNumberField(name, part);
    } else {
      json.writeNullField(name);
    }
  }
}
