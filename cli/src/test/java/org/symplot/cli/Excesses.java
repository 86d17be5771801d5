package org.symplot.cli;

import static org.symplot.Symplot.at;
import static org.symplot.Symplot.control;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.histogram;
import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.regularPolygon;
import static org.symplot.Symplot.surface;
import static org.symplot.Symplot.tf;
import static org.symplot.Symplot.vector;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Control;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.numeric.filter.Band;
import org.symplot.numeric.filter.Fir;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.signal.Fourier;
import org.symplot.numeric.signal.Noise;
import org.symplot.numeric.signal.Smoothing;
import org.symplot.numeric.signal.Window;
import org.symplot.numeric.table.TableReader;
import org.symplot.numeric.uncertainty.Covariance;
import org.symplot.numeric.uncertainty.MonteCarlo;
import org.symplot.numeric.uncertainty.Wavelet;
import org.symplot.scene.Dashboard;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.Block;
import org.symplot.symbolic.lti.Interconnection;

/** For each row of docs/limits.md, a way of asking for so many of what it counts. */
final class Excesses {
  @FunctionalInterface
  interface Request {
    void make(int count) throws IOException;
  }

  static final Map<String, Request> SIZES = new HashMap<>();
  static final Map<String, Request> MEMORY = new HashMap<>();

  static {
    formulas();
    systems();
    signals();
    series();
    figures();
    files();
    memory();
  }

  private Excesses() {}

  /** Prints each row of the page that is named, and what came of passing its limit. */
  public static void main(String[] args) throws IOException {
    LimitsPage page = LimitsPage.read(Path.of(args[0]));
    page.under("Sizes").forEach((row, most) -> attempt(row, SIZES.get(row), most + 1));
    long half = Runtime.getRuntime().maxMemory() / 2;
    page.under("Memory")
        .forEach((row, bytes) -> attempt(row, MEMORY.get(row), (long) (1.02 * half / bytes)));
  }

  private static void attempt(String row, Request request, long count) {
    String outcome = "accepted";
    try {
      request.make(Math.toIntExact(count));
    } catch (IOException | RuntimeException | VirtualMachineError failure) {
      outcome = failure.toString().lines().findFirst().orElseThrow();
    }
    System.out.writeBytes((row + " | " + outcome + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** A command in which # stands for the count. */
  private static Request command(String template) {
    return n -> run(template.replace("#", String.valueOf(n)));
  }

  private static void run(String line) {
    Run run = Run.of(line.split(" "));
    if (run.status() == Action.REFUSED) {
      throw new InputException(run.err());
    } else if (run.status() == Action.FAILED) {
      throw new IllegalStateException(run.err());
    }
  }

  /** So many copies of a text, in each of which # stands for its number. */
  private static String numbered(String template, int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> template.replace("#", String.valueOf(k)))
        .collect(Collectors.joining());
  }

  private static double[] rising(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  private static int side(int area) {
    return (int) Math.ceil(Math.sqrt(area));
  }

  private static void table(String text) throws IOException {
    TableReader.AUTOMATIC.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static void formulas() {
    Expr x = Expr.symbol("x");
    SIZES.put("Characters in a formula", n -> Expr.parse("x".repeat(n)));
    SIZES.put(
        "Brackets, signs and exponents inside one another",
        n -> Expr.parse("(".repeat(n) + "x" + ")".repeat(n)));
    SIZES.put("Depth of an expression", n -> Stream.iterate(x, x::pow).skip(n).findFirst());
    SIZES.put(
        "Nodes in an expression",
        n -> Stream.iterate(x, e -> e.pow(e)).skip((long) (Math.log(n) / Math.log(2))).findFirst());
    SIZES.put("Digits in an exact number", command("eval 1e#"));
    SIZES.put("Order of a derivative", n -> x.derivative("x", n));
    SIZES.put("Terms of a sum or product", command("line sum(x^n,n,1,#) x=0..1 -o a.csv"));
    SIZES.put(
        "Sums and products inside one another",
        n -> Expr.parse("sum(".repeat(n) + "x" + numbered("*n#,n#,1,2)", n)).lambdify("x").at(1));
    SIZES.put("Points in one call of a kernel", n -> Points.grid(rising(side(n)), rising(side(n))));
    SIZES.put("Degree of `bernoulli` and `LegendreQ`", command("eval LegendreQ(#,0.5)"));
    SIZES.put("Whole arguments of `n!!` and its kin", command("eval #!!"));
    SIZES.put("Argument of `PrimePi`", command("eval PrimePi(#)"));
  }

  private static void systems() {
    ZeroPoleGain unit = ZeroPoleGain.of(List.of(), List.of(), 1);
    ZeroPoleGain sampled = ZeroPoleGain.of(List.of(), List.of(), 1, TimeBase.sampled(1));
    SIZES.put("Degree of a numerator or denominator", command("info 1/(s+1)^#"));
    SIZES.put("Order of a Padé approximant of a transfer function", n -> tf("exp(-s)").pade(n));
    SIZES.put("Order of a Padé approximant of a numeric model", n -> unit.delayed(1).pade(n));
    SIZES.put("States of a numeric model", n -> sampled.delayed(n).toStateSpace());
    SIZES.put(
        "Signals in a diagram",
        n ->
            Interconnection.of(
                IntStream.range(1, n)
                    .mapToObj(k -> new Block("b" + k, tf("2"), "u" + (k - 1), "u" + k))
                    .toList(),
                List.of("u0"),
                List.of("u1")));
    SIZES.put(
        "Samples of a discrete system in a time range",
        command("step 1/(z-0.5) --dt 1 t=1..# -o a.csv"));
    SIZES.put(
        "Points on the unit circle", n -> sampled.frequencyResponse(n, LinearModel.Circle.HALF));
    SIZES.put("Variables of an integral", n -> run("integrate x0" + numbered(" x#=0..1", n)));
    SIZES.put(
        "States of a differential equation",
        n -> run("ode t=0..1 -o a.csv" + numbered(" x#'=1 --start x#=0", n)));
    SIZES.put(
        "Unknowns of a solver",
        n -> run("minimize " + numbered("+x#^2", n) + numbered(" --start x#=1", n)));
  }

  private static void signals() {
    SIZES.put("Samples of a signal, a window or a transform", n -> Noise.white(n, 1, 1));
    SIZES.put("Order of a filter", command("design butter --cutoff 1 --order #"));
    SIZES.put("Order of a Bessel filter", command("design bessel --cutoff 1 --order #"));
    SIZES.put("Taps of a filter", n -> Fir.windowed(n, Band.lowPass(1), 9, Window.HANN));
    SIZES.put("Window of a Savitzky–Golay filter", n -> Fir.savitzkyGolay(n | 1, 2, 0, 1));
    SIZES.put("Window of a median or Wiener filter", n -> Smoothing.median(rising(9), n | 1));
    SIZES.put("Moments of a wavelet", Wavelet::daubechies);
    SIZES.put("Monte Carlo trials", command("eval a --set a=1+-1 --runs #"));
    SIZES.put("Rows of a full covariance", n -> Covariance.white(n, 1).toMatrix());
  }

  private static void series() {
    SIZES.put("Points in a series", command("line x -n # -o a.csv"));
    SIZES.put(
        "Samples of an implicit surface along each range",
        n -> implicitSurface("x y z").samples(n));
    SIZES.put("Levels of an implicit surface", n -> implicitSurface("x y z").levels(rising(n)));
    SIZES.put("Contour levels", command("contour x*y --level-count # -o a.json"));
    SIZES.put("Lines of a wireframe each way", n -> surface("x y").wireframe(n, n));
    SIZES.put("Points on a line of a wireframe", n -> surface("x y").wireframePoints(n));
    SIZES.put("Arrowheads on a curve", command("nyquist 1/(s+1) --arrows # -o a.json"));
    SIZES.put("Arrows of a vector field", n -> figure(vector("y", "x").samples(side(n))).scene());
    SIZES.put("Slices of a vector field", n -> vector("x", "y", "z").on(Channel.Z, rising(n)));
    SIZES.put(
        "Seeds of streamlines", n -> vector("y", "x").streamlines().through(new double[n][2]));
    SIZES.put("Bins of a histogram", n -> histogram(1, 2).bins(n));
    SIZES.put("Corners of a regular polygon", n -> regularPolygon(at(0, 0), 1, n));
  }

  private static void figures() {
    Figure figure = figure(line("a x"));
    SIZES.put("Pixels along a side", n -> figure.size(n, 100));
    SIZES.put("Pixels in a picture", n -> figure.size(side(n), side(n)));
    SIZES.put("Dots per inch", command("line x --dpi # -o a.png"));
    SIZES.put("Panels", n -> Figure.grid(20, Collections.nCopies(n, figure)).scene());
    SIZES.put("Frames of an animation", n -> figure.animate("a", 0, 1).frames(n));
    SIZES.put("Controls", n -> run("line x -o a.png" + numbered(" --slider a#=0:0..1", n)));
    SIZES.put("Columns of controls", n -> figure.controlsAt(Dashboard.Side.TOP, n));
    SIZES.put("Steps of a control", n -> Control.slider("a", 0, 0, 1).steps(n));
    SIZES.put("Characters in a text control", n -> control("a", "1").startingAt("1".repeat(n)));
  }

  private static void files() {
    SIZES.put("Cells in a line of a table", n -> table("1.5 ".repeat(n)));
    SIZES.put("Characters in a line of a table", n -> table("1".repeat(n)));
    SIZES.put("Bytes in the name of a file", n -> run("line x -o " + "a".repeat(n - 4) + ".png"));
    SIZES.put(
        "MiB in a batch file", n -> run("batch " + Files.write(Path.of("b"), new byte[n << 20])));
    SIZES.put(
        "MiB in a script", n -> run("run " + Files.write(Path.of("S.java"), new byte[n << 20])));
    SIZES.put(
        "Words in a command of a batch file",
        n -> run("batch " + Files.writeString(Path.of("b"), "x ".repeat(n))));
    SIZES.put("Formulas or files in a command", n -> run("line -o a.png" + " x".repeat(n)));
  }

  private static void memory() {
    MEMORY.put(
        "Value from a kernel",
        n ->
            Expr.parse("x y")
                .lambdify("x", "y")
                .real(Points.grid(rising(side(n)), rising(side(n)))));
    MEMORY.put("Point of a curve, a response or a surface", n -> surface("x y").samples(side(n)));
    MEMORY.put("Sample of a discrete response", command("step 1/(z-0.5) --dt 1 t=1..# -o a.csv"));
    MEMORY.put(
        "Point of a contour plot, a heat map or another grid in the plane",
        n -> run("heatmap x*y -o a.png -n " + side(n)));
    MEMORY.put(
        "Point among all series of a figure",
        n -> run("line -o a.csv -n " + n / 10 + " x".repeat(1000)));
    MEMORY.put(
        "Pixel of a PNG, a GIF or a window",
        n -> figure(line("x")).size(side(n), side(n)).save("a.png"));
    MEMORY.put("Marker in an SVG or PDF file", command("line x --markers # -o a.svg"));
    MEMORY.put("Point in a web page", command("line x -n # -o a.html"));
    MEMORY.put("Sample of a signal", n -> Noise.white(n, 1, 1));
    MEMORY.put(
        "Sample of a transform whose length has large prime factors",
        n -> Fourier.forward(rising(9), n / 211 * 211));
    MEMORY.put("Entry of a full covariance", n -> Covariance.white(side(n), 1).toMatrix());
    MEMORY.put(
        "Value that Monte Carlo follows",
        n -> MonteCarlo.of(100, 1).updating(random -> new double[n]));
    MEMORY.put(
        "Value in a Monte Carlo trial that is kept",
        n -> MonteCarlo.of(n / 1000, 1).plain(random -> new double[1000]));
    // Empty cells cost the reader as much as filled ones. The first 2000 lines tell the format.
    MEMORY.put(
        "Cell of a table",
        n -> table("1;".repeat(500) + "\n".repeat(2000) + "1\n".repeat(n / 500 - 2000)));
  }
}
