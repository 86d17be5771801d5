package org.symplot.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Starts the command line. */
final class Main {
  private Main() {}

  /** Runs one command, and exits with 0 if it is done, 2 if its input is refused, else 1. */
  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
            "symplot");
    System.exit(Dispatcher.run(List.of(args), terminal));
  }
}
