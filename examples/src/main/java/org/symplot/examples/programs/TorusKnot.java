package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.parametric;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;

import java.nio.file.Path;

/** A trefoil knot wound on a translucent torus, and the torus as a mesh file. */
final class TorusKnot {
  private TorusKnot() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var torus =
        surface(
            "(2 + cos(v)) cos(u)",
            "(2 + cos(v)) sin(u)",
            "sin(v)",
            range("u", 0, "2pi"),
            range("v", 0, "2pi"));
    var knot =
        parametric(
            "(2 + 1.05cos(3t)) cos(2t)",
            "(2 + 1.05cos(3t)) sin(2t)",
            "1.05sin(3t)",
            range("t", 0, "2pi"));

    figure(
            torus.colour("#9ecae1").opacity(0.6).label("Torus"),
            knot.colour("#d55e00").width(3).label("Trefoil"))
        .camera(-55, 45)
        .save(folder.resolve("torus-knot.png"))
        .forEach(System.err::println);
    figure(torus).save(folder.resolve("torus.obj")).forEach(System.err::println);
  }
}
