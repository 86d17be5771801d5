package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.integrate;
import static org.symplot.Symplot.range;

import java.nio.file.Path;

/** A ball with a hole through it, as a picture and as a solid to print. */
final class NapkinRing {
  private NapkinRing() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var ring =
        implicitSurface(
            "x^2 + y^2 + z^2 < 1 and x^2 + y^2 > 1/4",
            range("x", -1.1, 1.1),
            range("y", -1.1, 1.1),
            range("z", -1.1, 1.1));
    System.out.println("volume: " + integrate("4 pi r sqrt(1 - r^2)", range("r", 0.5, 1)));

    var picture = figure(ring.colour("#e69f00")).title("A napkin ring");
    picture.save(folder.resolve("napkin-ring.png")).forEach(System.err::println);
    picture.save(folder.resolve("napkin-ring.obj")).forEach(System.err::println);
  }
}
