package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.figure.Figure;
import org.symplot.figure.Layer;
import org.symplot.mark.LineMark;

/** Saves through a class loader that lacks some of what the tests have. */
class ClassPathTest {
  private static final int BOTH = 0;
  private static final Predicate<String> WITHOUT_SPACE =
      entry -> !entry.matches(".*(software|jogl).(target|[0-9]).*");

  @TempDir Path folder;

  /** Saves a line with as many coordinates as asked for, or a grid of both kinds. */
  public static final class Program implements BiConsumer<Path, Integer> {
    @Override
    public void accept(Path file, Integer dimensions) {
      double[] ends = {0, 1};
      Figure plane = Figure.of(view -> Layer.of(LineMark.of(ends, ends)));
      Figure space = Figure.of(view -> Layer.of(LineMark.of(ends, ends, ends)));
      (dimensions == BOTH ? Figure.row(plane, space) : dimensions == 2 ? plane : space).save(file);
    }
  }

  @Test
  void dataFilesNeedNoAwt() throws Exception {
    save("a.json", 2, entry -> true, "java.awt.");
    save("a.csv", 3, entry -> true, "java.awt.");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.json", "a.csv");
    assertThatThrownBy(() -> save("a.png", 2, entry -> true, "java.awt."))
        .isInstanceOf(NoClassDefFoundError.class);
  }

  @Test
  void aMissingBackEndIsNamed() {
    for (int dimensions : new int[] {3, BOTH}) {
      assertThatThrownBy(() -> save("a.png", dimensions, WITHOUT_SPACE, "none"))
          .hasMessageEndingWith("Add the dependency org.symplot:symplot-backend-software.");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPlaneFigureNeedsNoBackEndForSpace() throws Exception {
    save("a.png", 2, WITHOUT_SPACE, "org.symplot.backend.software");
    assertThat(folder.resolve("a.png")).isNotEmptyFile();
  }

  @SuppressWarnings("unchecked") // The class is Program, in another loader.
  private void save(String name, int dimensions, Predicate<String> kept, String hidden)
      throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (kept.test(entry)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> loadClass(String className, boolean resolve)
              throws ClassNotFoundException {
            if (className.startsWith(hidden)) {
              throw new ClassNotFoundException(className);
            }
            return super.loadClass(className, resolve);
          }
        }) {
      ((BiConsumer<Path, Integer>)
              loader.loadClass(Program.class.getName()).getConstructor().newInstance())
          .accept(folder.resolve(name), dimensions);
    }
  }
}
