package org.symplot.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** What one command did. */
record Run(int status, String out, String err) {
  static Run of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Dispatcher.run(
            List.of(args), new Terminal(new PrintWriter(out), new PrintWriter(err), "symplot"));
    return new Run(status, out.toString().strip(), err.toString().strip());
  }
}
