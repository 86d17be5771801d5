package org.symplot.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the shell and scripts start with. */
final class Imports {
  private Imports() {}

  /** On one line. */
  static String all() {
    return "import static org.symplot.Symplot.*; import java.util.*; import java.nio.file.*; "
        + "import java.util.function.*; import java.util.stream.*; "
        + "import org.apache.commons.numbers.complex.Complex; "
        + Stream.of(
                "figure",
                "mark",
                "scene",
                "series",
                "backend",
                "symbolic",
                "symbolic.laplace",
                "symbolic.lti",
                "symbolic.solve",
                "numeric",
                "numeric.kernel",
                "numeric.lti",
                "numeric.filter",
                "numeric.signal",
                "numeric.table",
                "numeric.uncertainty")
            .map(name -> "import org.symplot." + name + ".*;")
            .collect(Collectors.joining(" "));
  }
}
