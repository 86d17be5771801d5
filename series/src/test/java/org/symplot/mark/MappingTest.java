package org.symplot.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MappingTest {
  private static double[] of(double... values) {
    return values;
  }

  @Test
  void aMirroredMeshKeepsItsFrontAndItsNormalsFollow() {
    // The plane z = x becomes z = -x/2, whose upward normal is along (1, 0, 2).
    MeshMark mesh =
        (MeshMark)
            MeshMark.of(of(0, 1, 0), of(0, 0, 1), of(0, 1, 0), new int[] {0, 1, 2})
                .withNormals(of(-1, -1, -1), of(0, 0, 0), of(1, 1, 1))
                .map(0, x -> -2 * x);
    assertThat(IntStream.range(0, 3).map(corner -> mesh.vertex(0, corner)))
        .containsExactly(0, 2, 1);
    assertThat(mesh.normals().orElseThrow().x().toArray())
        .containsExactly(of(0.5, 0.5, 0.5), within(1e-8));
  }

  @Test
  void coloursByHeightFollowAndLostVerticesTakeTheirTriangles() {
    MeshMark mesh =
        (MeshMark)
            MeshMark.grid(of(0, 1), of(0, 1), of(1, 4, 4, -9))
                .colouredByHeight()
                .map(2, Math::sqrt);
    assertThat(mesh.isColouredByHeight()).isTrue();
    assertThat(mesh.colourValues().orElseThrow().max()).isEqualTo(2);
    assertThat(mesh.triangleCount()).isEqualTo(1);
  }

  @Test
  void anImageKeepsEachCellBetweenTheImagesOfItsEdges() {
    ImageMark image =
        ImageMark.of(new Limits(0, 4), new Limits(0, 2), 4, of(1, 2, 3, 4, 5, 6, 7, 8));
    ImageMark moved = (ImageMark) image.map(0, x -> 12 / x);
    assertThat(moved.edges(0).toArray()).containsExactly(3, 4, 6, 12);
    assertThat(moved.colourValues().orElseThrow().toArray()).containsExactly(4, 3, 2, 8, 7, 6);
    assertThat(DoubleStream.of(2, 3, 5, 12).mapToObj(x -> moved.cellAt(0, x)))
        .containsExactly(-1, 0, 1, 2);
    assertThatThrownBy(() -> image.map(0, x -> Math.abs(x - 2))).hasMessageContaining("folds");
  }

  @Test
  void thePhaseMapClosesWithoutAJumpAndNeverRepeats() {
    int[] colours =
        IntStream.range(0, 256).map(level -> ColourMap.PHASE.rgb((level + 0.5) / 256)).toArray();
    assertThat(colours).doesNotHaveDuplicates();
    for (int level = 0; level < 256; level++) {
      for (int shift = 0; shift < 24; shift += 8) {
        assertThat(colours[level] >> shift & 255)
            .isCloseTo(colours[(level + 1) % 256] >> shift & 255, within(10));
      }
    }
  }

  @Test
  void aMapOfOwnColoursCanBeReversed() {
    ColourMap map = ColourMap.of(new Colour(0xff0000), new Colour(0x0000ff));
    assertThat(List.of(map.rgb(0), map.reversed().rgb(0), map.rgb(0.2)))
        .containsExactly(0xff0000, 0x0000ff, 0xcc0033);
    assertThat(map.reversed().reversed()).isEqualTo(map).isNotEqualTo(map.reversed());
  }
}
