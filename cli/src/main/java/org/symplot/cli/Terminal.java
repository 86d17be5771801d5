package org.symplot.cli;

import java.io.PrintWriter;
import java.util.List;

/**
 * Where a command speaks: results go to {@code out}, everything else to {@code err}.
 *
 * @param speaker what starts each message: the program, or a line of a batch file
 */
record Terminal(PrintWriter out, PrintWriter err, String speaker) {
  void error(String message) {
    err.println(speaker + ": " + message);
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> error("warning: " + warning));
  }
}
