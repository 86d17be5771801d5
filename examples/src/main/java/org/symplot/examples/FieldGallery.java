package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.spherical;
import static org.symplot.Symplot.vector;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.series.VectorSeries.Pivot;

/** Vector fields, as arrows and as streamlines. */
final class FieldGallery {
  private FieldGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(
        Map.entry("vector", FieldGallery::eddies),
        Map.entry("vector-background", FieldGallery::charges),
        Map.entry("streamlines", FieldGallery::pendulum),
        Map.entry("trajectories", FieldGallery::limitCycle),
        Map.entry("vector-slices", FieldGallery::slices),
        Map.entry("vector-on-surface", FieldGallery::winds),
        Map.entry("streamlines-3d", FieldGallery::lorenz));
  }

  /** Arrows whose length and colour show the magnitude. */
  static Figure eddies() {
    return figure(vector("sin(x) cos(y)", "-cos(x) sin(y)", range("x", -5, 5), range("y", -3, 3)));
  }

  /** The field of two unequal charges: its direction as arrows, its magnitude behind them. */
  static Figure charges() {
    var field =
        vector(
            "2(x + 1)/((x + 1)^2 + y^2)^1.5 - (x - 1)/((x - 1)^2 + y^2)^1.5",
            "2y/((x + 1)^2 + y^2)^1.5 - y/((x - 1)^2 + y^2)^1.5",
            range("x", -3, 3),
            range("y", -2, 2));
    return figure(field.normalized().background()).logColour();
  }

  /** The phase portrait of a pendulum, whose swings are closed orbits. */
  static Figure pendulum() {
    return figure(
        vector("omega", "-sin(theta)", range("theta", -7, 7), range("omega", -3.5, 3.5))
            .streamlines()
            .colourBy("omega^2/2 - cos(theta)"));
  }

  /** Two paths that wind onto the limit cycle of van der Pol's oscillator. */
  static Figure limitCycle() {
    var field = vector("v", "mu (1 - x^2) v - x", range("x", -5, 5), range("v", -3.5, 3.5));
    var paths = field.streamlines().width(2).length(2);
    return figure(
            field.normalized().colour(new Colour(0xb4bac4)).width(1).label(""),
            paths.from(new double[] {0.1, 0}).colour(new Colour(0x0072b2)).label("From inside"),
            paths.from(new double[] {-4, 3}).colour(new Colour(0xd55e00)).label("From outside"))
        .with("mu", 0.8);
  }

  /** A swirl that rises in the middle, on three level planes. */
  static Figure slices() {
    var x = range("x", -2, 2);
    var y = range("y", -2, 2);
    var z = range("z", 0, 5);
    return figure(
            vector("-y (z + 3)/8", "x (z + 3)/8", "2exp(-x^2 - y^2)", x, y, z)
                .on(Channel.Z, 0.3, 2.4, 4.5))
        .camera(-55, 22);
  }

  /** Arrows that stand on a sphere. */
  static Figure winds() {
    var ball = spherical("1");
    var field =
        vector(
            "x - 2y",
            "y + 2x",
            "z",
            range("x", -1.2, 1.2),
            range("y", -1.2, 1.2),
            range("z", -1.2, 1.2));
    return figure(
        ball.colour(new Colour(0xe8ebf0)).label(""), field.on(ball).pivot(Pivot.TAIL).scale(1.3));
  }

  /** One path through Lorenz's attractor. */
  static Figure lorenz() {
    var field =
        vector(
            "10(y - x)",
            "28x - x z - y",
            "x y - 8z/3",
            range("x", -25, 25),
            range("y", -30, 30),
            range("z", 0, 50));
    return figure(field.streamlines().from(new double[] {1, 1, 20}).length(40).width(0.9))
        .camera(-50, 20);
  }
}
