package org.symplot.examples.programs;

import static org.symplot.Symplot.at;
import static org.symplot.Symplot.expr;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.plane;
import static org.symplot.Symplot.point;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;

import java.nio.file.Path;
import java.util.Map;

/** A saddle with its tangent plane, whose slopes are exact derivatives. */
final class TangentPlane {
  private TangentPlane() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var height = expr("x^2 - y^2");
    var here = Map.of("x", 0.5, "y", 0.25);
    double z = height.with(here).evaluate().toDouble();
    double alongX = height.derivative("x").with(here).evaluate().toDouble();
    double alongY = height.derivative("y").with(here).evaluate().toDouble();

    var touch = at(0.5, 0.25, z);
    var tangent =
        plane(
            touch,
            at(-alongX, -alongY, 1),
            range("x", 0, 1),
            range("y", -0.5, 1),
            range("z", -1, 1));
    var saddle = surface(height, range("x", -1, 1), range("y", -1, 1));

    figure(
            saddle.wireframe(),
            tangent.colour("grey").opacity(0.6).label("Tangent plane"),
            point(touch).colour("red"))
        .camera(110, 35)
        .save(folder.resolve("tangent-plane.png"))
        .forEach(System.err::println);
    figure(tangent).save(folder.resolve("plane.obj")).forEach(System.err::println);
  }
}
