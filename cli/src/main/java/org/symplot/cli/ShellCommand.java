package org.symplot.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import jdk.jshell.tool.JavaShellToolBuilder;
import picocli.CommandLine.Command;

/** JShell with the API imported. */
@Command(
    customSynopsis = "symplot shell",
    description = "Start JShell with Symplot imported. Leave it with /exit.")
final class ShellCommand implements Action {
  @Override
  public int run(Terminal terminal) {
    try {
      Path startup = Files.createTempFile("symplot", ".jsh");
      try {
        Files.writeString(startup, Imports.all().replace("; ", ";\n") + "\n");
        // In this JVM, so that the class path and the loaded engine are shared.
        return JavaShellToolBuilder.builder()
            .persistence(new HashMap<>())
            .start(
                "--execution",
                "local",
                "--class-path",
                System.getProperty("java.class.path"),
                "--startup",
                startup.toString());
      } finally {
        Files.delete(startup);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The shell needs a writable temporary folder.", e);
    } catch (Exception e) {
      throw new IllegalStateException("The shell failed.", e);
    }
  }
}
