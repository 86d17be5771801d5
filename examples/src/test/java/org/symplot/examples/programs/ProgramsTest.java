package org.symplot.examples.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each program, and holds what it prints and saves against values found without Symplot. */
class ProgramsTest {
  private static final Offset<Double> EXACT = within(1e-12);
  private static final Offset<Double> SIX_DIGITS = within(5e-5);

  @TempDir Path folder;
  private String printed = "";

  private void run(Consumer<String[]> program, String picture) throws IOException {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    System.setOut(new PrintStream(text, true, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    try {
      program.accept(new String[] {folder.toString()});
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    printed = text.toString(StandardCharsets.UTF_8);
    assertThat(warnings.toString(StandardCharsets.UTF_8)).isEmpty();
    assertThat(ImageIO.read(folder.resolve(picture).toFile()).getWidth()).isGreaterThan(800);
  }

  private double after(String words) {
    Matcher found =
        Pattern.compile(Pattern.quote(words) + ":? (-?[0-9.]+([eE]-?[0-9]+)?)").matcher(printed);
    assertThat(found.find()).as("'%s' in %s", words, printed).isTrue();
    return Double.parseDouble(found.group(1));
  }

  /** The corners of each triangle in an OBJ file. */
  private List<double[][]> triangles(String file) throws IOException {
    List<double[]> vertices = new ArrayList<>();
    List<double[][]> triangles = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve(file))) {
      Stream<String> items = Stream.of(line.split(" ")).skip(1).limit(3);
      if (line.startsWith("v ")) {
        vertices.add(items.mapToDouble(Double::parseDouble).toArray());
      } else if (line.startsWith("f ")) {
        triangles.add(
            items
                .map(item -> vertices.get(Integer.parseInt(item.split("/")[0]) - 1))
                .toArray(double[][]::new));
      }
    }
    return triangles;
  }

  /** By the divergence theorem, which needs a closed mesh whose triangles all face one way. */
  private double volume(String file) throws IOException {
    double sum = 0;
    for (double[][] t : triangles(file)) {
      for (int k = 0; k < 3; k++) {
        sum +=
            t[0][k]
                * (t[1][(k + 1) % 3] * t[2][(k + 2) % 3] - t[1][(k + 2) % 3] * t[2][(k + 1) % 3]);
      }
    }
    return Math.abs(sum) / 6;
  }

  @Test
  void theSpeedLoopCrossesOverAtTheRootOfFifteen() throws IOException {
    run(SpeedLoop::main, "speed-loop.png");
    double w = Math.sqrt(15);
    assertThat(after("phase margin"))
        .isCloseTo(
            90 + Math.toDegrees(Math.atan(2 * w / 3) - Math.atan(w) - Math.atan(w / 10)),
            SIX_DIGITS);
    assertThat(after("° at")).isCloseTo(w, SIX_DIGITS);
    assertThat(after("DC gain")).isEqualTo(1);
    // From SciPy's residues and brentq.
    assertThat(after("overshoot")).isCloseTo(9.6049527, SIX_DIGITS);
    assertThat(after("settling time")).isCloseTo(1.5556003, SIX_DIGITS);
  }

  @Test
  void theTextbookLoopIsStableUpToSix() throws IOException {
    run(StableGains::main, "stable-gains.png");
    assertThat(printed).contains("stable range: [(0, 6)]", "stable if -K + 6 > 0 and K > 0");
    assertThat(after("breakaway at")).isCloseTo(1 / Math.sqrt(3) - 1, EXACT);
    assertThat(after("breakaway gain")).isCloseTo(2 / Math.sqrt(27), EXACT);
  }

  @Test
  void theSampledLoopTurnsUnstableWhereItsPoleReachesMinusOne() throws IOException {
    run(SampledLoop::main, "sampled-loop.png");
    double pole = Math.exp(-0.25);
    assertThat(after("pole")).isCloseTo(pole, EXACT);
    assertThat(after("highest gain")).isCloseTo((1 + pole) / (1 - pole), EXACT);
  }

  @Test
  void theMassSwingsAsADampedCosine() throws IOException {
    run(SpringAndMass::main, "spring-and-mass.png");
    double w = Math.sqrt(3.96);
    assertThat(printed).contains("1/(m*s^2 + c*s + k)");
    assertThat(after("damping ratio")).isCloseTo(0.1, EXACT);
    assertThat(after("natural frequency")).isCloseTo(2, EXACT);
    assertThat(after("position at 3 s"))
        .isCloseTo(Math.exp(-0.6) * (Math.cos(3 * w) + 0.2 / w * Math.sin(3 * w)), EXACT);
  }

  @Test
  void theTorusHasTheVolumeThatPappusGives() throws IOException {
    run(TorusKnot::main, "torus-knot.png");
    assertThat(volume("torus.obj")).isCloseTo(4 * Math.PI * Math.PI, withinPercentage(0.5));
  }

  @Test
  void theTangentPlaneHasTheSlopesOfTheSaddle() throws IOException {
    run(TangentPlane::main, "tangent-plane.png");
    assertThat(triangles("plane.obj").stream().flatMap(Stream::of))
        .isNotEmpty()
        .allSatisfy(p -> assertThat(p[2]).isCloseTo(p[0] - p[1] / 2 - 3.0 / 16, within(1e-6)));
  }

  @Test
  void theRingsVolumeDependsOnItsHeightAlone() throws IOException {
    run(NapkinRing::main, "napkin-ring.png");
    double volume = Math.PI * Math.pow(Math.sqrt(3), 3) / 6;
    assertThat(after("volume")).isCloseTo(volume, within(1e-10));
    assertThat(volume("napkin-ring.obj")).isCloseTo(volume, withinPercentage(0.5));
  }

  @Test
  void bothStepsAreTheSumOfTheResidues() throws IOException {
    run(StepBothWays::main, "step-both-ways.png");
    double w = Math.sqrt(5);
    double y =
        4.0 / 3
            - 11.0 / 7 * Math.exp(-4)
            + Math.exp(-1) * (5 * Math.cos(w) + 41 / w * Math.sin(w)) / 21;
    assertThat(after("symbolic at 1 s")).isCloseTo(y, EXACT);
    assertThat(after("numeric at 1 s")).isCloseTo(y, EXACT);
    assertThat(after("largest difference")).isLessThan(1e-13);
  }

  @Test
  void theDelayedLoopIsOpenUntilItsFirstEcho() throws IOException {
    run(DelayedLoop::main, "delayed-loop.png");
    assertThat(after("symbolic at 1 s")).isCloseTo(2 - 2 * Math.exp(-0.1), EXACT);
    assertThat(after("numeric at 1 s")).isCloseTo(2 - 2 * Math.exp(-0.1), within(1e-9));
    // From SciPy's residues.
    assertThat(after("Pade at 1 s")).isCloseTo(0.19194013797151918, EXACT);
  }

  @Test
  void threeMethodsAgreeOnTheResonance() throws IOException {
    run(ForcedOscillator::main, "forced-oscillator.png");
    double w = Math.sqrt(0.99);
    double y =
        -5 * Math.cos(10) + Math.exp(-1) * (5 * Math.cos(10 * w) + 0.5 / w * Math.sin(10 * w));
    assertThat(after("formula at 10 s")).isCloseTo(y, EXACT);
    assertThat(after("simulation at 10 s")).isCloseTo(y, within(1e-8));
    assertThat(after("equation at 10 s")).isCloseTo(y, within(1e-8));
  }
}
