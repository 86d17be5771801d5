package org.symplot.series;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.range;
import static org.symplot.series.VolumeFacts.VIEW;
import static org.symplot.series.VolumeFacts.inCube;
import static org.symplot.series.VolumeFacts.side;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.mark.Colour;
import org.symplot.mark.Limits;
import org.symplot.mark.MeshMark;
import org.symplot.numeric.InputException;

class ImplicitSurfaceSeriesTest {
  private static final String SQUARE = "x^2 + y^2 + z^2";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2 + y^2 + z^2 + 1;                                 0;  No surface was found
      floor(z) = 0.5;                                      12; No surface was found
      x^2 + y^2 + z^2 < 100;                               0;  Check the condition
      sqrt(-1 - x^2) = z;                                  0;  is not real
      1 - cos(z - 0.1);                                    0;  z = 0.1 is not drawn
      x^2 - 2x y + y^2;                                    0;  do not cross
      (x - 0.3)^2 + y^2 + z^2;                             0;  near x = 0.3, y = 0, z = 0
      (z + 1) ((x - 0.3)^2 + (y - 0.3)^2 + z^2 - 1e-6);    30; thinner than the grid
      (x - 0.3)^2 + (y - 0.3)^2 + z^2 < 1e-6;              200; thinner than the grid
      sin(x)^2 + cos(x)^2 = 1;                             20; Rounding errors
      """)
  void whatCannotBeDrawnIsWarnedOf(String relation, int samples, String warning) {
    ImplicitSurfaceSeries series = inCube(relation, 2);
    assertThat(VolumeFacts.of(samples == 0 ? series : series.samples(samples)).warnings())
        .anyMatch(text -> text.contains(warning));
  }

  @Test
  void levelsAreColouredByLevelAndOnlyTheInnermostIsOpaque() {
    Layer layer = inCube(SQUARE, 3).levels(4, 1, 2).samples(60).sample(VIEW);
    List<Double> levels = List.of(1.0, 2.0, 4.0);
    for (int k = 0; k < 3; k++) {
      VolumeFacts facts = VolumeFacts.of(layer, k);
      assertThat(facts.area()).isCloseTo(4 * PI * levels.get(k), withinPercentage(0.5));
      assertThat(facts.mesh().colourValues().orElseThrow().toArray()).containsOnly(levels.get(k));
      assertThat(facts.mesh().style().opacity() == 1).isEqualTo(k == 0);
    }
  }

  @Test
  void anEmptyLevelIsNamed() {
    assertThat(inCube(SQUARE, 2).levels(-1, 1).samples(9).sample(VIEW).warnings())
        .singleElement()
        .asString()
        .contains("No surface at level -1");
  }

  @Test
  void colourComesFromHeightAFormulaOrTheUser() {
    ImplicitSurfaceSeries sphere = inCube(SQUARE + " = 1", 2).samples(12);
    assertThat(VolumeFacts.of(sphere).mesh().isColouredByHeight()).isTrue();
    assertThat(VolumeFacts.of(sphere.colour(new Colour(0x102030))).mesh().colourValues()).isEmpty();
    MeshMark byX = VolumeFacts.of(sphere.colourBy("x")).mesh();
    assertThat(byX.colourValues().orElseThrow().toArray()).isEqualTo(byX.points().x().toArray());
  }

  @Test
  void parametersComeFromTheView() {
    ImplicitSurfaceSeries sphere = inCube(SQUARE + " = r^2 and z > h", 3);
    assertThat(sphere.parameters()).containsExactlyInAnyOrder("r", "h");
    Layer layer = sphere.sample(VIEW.withParameters(Map.of("r", 2.0, "h", 1.0)));
    assertThat(VolumeFacts.of(layer, 0).area()).isCloseTo(4 * PI, withinPercentage(0.5));
  }

  @Test
  void onlyWhatTheLimitsShowIsMeshed() {
    Layer layer = inCube(SQUARE + " = 1", 2).sample(VIEW.withLimits(Channel.Z, new Limits(0.5, 2)));
    assertThat(VolumeFacts.of(layer, 0).area()).isCloseTo(PI, withinPercentage(0.5));
  }

  @Test
  void givenRangesFixTheAxesAndDefaultOnesDoNot() {
    assertThat(inCube(SQUARE + " = 1", 2).sample(VIEW).limits(Channel.X))
        .contains(new Limits(-2, 2));
    assertThat(implicitSurface(SQUARE + " = 1").sample(VIEW).limits(Channel.X)).isEmpty();
  }

  @Test
  void samplesAreThePointsOfTheGrid() {
    assertThat(VolumeFacts.of(inCube("z = 0.1", 1).samples(5, 40, 3)).mesh().points().size())
        .isEqualTo(5 * 40);
    MeshMark mesh =
        VolumeFacts.of(
                implicitSurface(
                        "z = 0.1", range("x", 1, 1000).logarithmic(), side("y", 1), side("z", 1))
                    .samples(4, 2, 2))
            .mesh();
    assertThat(mesh.points().x().toArray()).containsOnly(1, 10, 100, 1000);
  }

  @Test
  void badInputIsRefusedAtOnce() {
    ImplicitSurfaceSeries plane = inCube("z", 1);
    assertThatThrownBy(() -> plane.samples(1291))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1290");
    assertThatThrownBy(() -> plane.samples(Integer.MAX_VALUE)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> plane.samples(2, 2, 100_001)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> plane.samples(1)).hasMessageContaining("at least 2");
    assertThatThrownBy(() -> plane.levels(Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> inCube("z < 0", 1).levels(1)).hasMessageContaining("no levels");
    assertThatThrownBy(() -> inCube("x = 0 and y = 0", 1)).hasMessageContaining("curve");
    assertThatThrownBy(() -> inCube("x != 0", 1)).hasMessageContaining("no solid");
  }

  @Test
  void anInterruptEndsTheWork() {
    ImplicitSurfaceSeries series =
        inCube(
            (x, y, z) -> {
              Thread.currentThread().interrupt();
              return z;
            },
            1);
    try {
      assertThatThrownBy(() -> series.sample(VIEW)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aSmallHeapHoldsALargeGridRefusesADenseSurfaceAndGivesTheSameMeshOnMoreThreads()
      throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx200m",
                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=7",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("mesh " + SmallHeap.fingerprint(), "triangles, which is the limit");
  }

  /** Runs in a JVM of its own, whose heap is a fifth of what the grid's values would take. */
  static final class SmallHeap {
    private SmallHeap() {}

    /** Plain arithmetic rounds alike on every path of a kernel. */
    static int fingerprint() {
      MeshMark mesh = VolumeFacts.of(inCube(SQUARE + " = 1", 2).samples(512)).mesh();
      return IntStream.range(0, 3 * mesh.triangleCount())
          .map(k -> Double.hashCode(mesh.points().along(k % 3).get(mesh.vertex(k / 3, k % 3))))
          .reduce(0, (hash, next) -> 31 * hash + next);
    }

    public static void main(String[] args) {
      System.out.println("mesh " + fingerprint());
      try {
        inCube("sin(x) cos(y) + sin(y) cos(z) + sin(z) cos(x)", 50).samples(512).sample(VIEW);
      } catch (InputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }
}
