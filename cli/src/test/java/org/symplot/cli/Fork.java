package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A JVM of its own, for what the options of a JVM decide. */
final class Fork {
  private Fork() {}

  /** The command that runs a class. Options and arguments are separated by spaces. */
  static List<String> command(String options, Class<?> main, String arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    String quick =
        "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Djava.awt.headless=true";
    command.addAll(
        List.of(String.join(" ", quick, options, main.getName(), arguments).split(" +")));
    return command;
  }

  static Process start(List<String> command, Path folder) throws IOException {
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  /** All that a command prints. It must end with this status. */
  static String output(List<String> command, Path folder, int status)
      throws IOException, InterruptedException {
    return output(start(command, folder), status);
  }

  static String output(Process process, int status) throws IOException, InterruptedException {
    try {
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(printed).isEqualTo(status);
      return printed;
    } finally {
      process.destroyForcibly();
    }
  }
}
