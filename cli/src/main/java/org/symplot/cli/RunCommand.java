package org.symplot.cli;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Compiles a script and runs it in this JVM. */
@Command(
    customSynopsis = "symplot run FILE [ARGUMENT...]",
    description = "Run a Java class with a main method, or bare statements. Symplot is imported.")
final class RunCommand implements Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "The script, in UTF-8.")
  String file = "";

  @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "What the script has as args.")
  List<String> arguments = new ArrayList<>();

  @Override
  public int run(Terminal terminal) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try {
      Method main = Script.read(file).compile().getDeclaredMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) arguments.stream().map(String::strip).toArray(String[]::new));
      awaitThreadsOtherThan(before);
      return DONE;
    } catch (InvocationTargetException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      String line =
          Stream.of(cause.getStackTrace())
              .filter(frame -> Script.LOADER.equals(frame.getClassLoaderName()))
              .findFirst()
              .map(frame -> ", line " + frame.getLineNumber())
              .orElse("");
      terminal.error(
          file + line + ": " + (cause instanceof InputException ? cause.getMessage() : cause));
      return cause instanceof InputException ? REFUSED : FAILED;
    } catch (ReflectiveOperationException none) {
      throw new InputException(
          "The first class of " + file + " has no main method. Give it one.", none);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return FAILED;
    }
  }

  /** Windows and servers that the script has opened keep it running. */
  private static void awaitThreadsOtherThan(Set<Thread> known) throws InterruptedException {
    while (true) {
      Optional<Thread> running =
          Thread.getAllStackTraces().keySet().stream()
              .filter(t -> !t.isDaemon() && !known.contains(t))
              .findAny();
      if (running.isEmpty()) {
        return;
      }
      running.get().join();
    }
  }
}
