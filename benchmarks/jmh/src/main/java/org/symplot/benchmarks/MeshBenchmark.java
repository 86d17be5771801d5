package org.symplot.benchmarks;

import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.range;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.symplot.figure.View;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.scene.Size;

/** Turns the text of each formula of a table into a mesh with normals, on a grid of 256³ points. */
@Fork(
    value = 1,
    jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC"})
@Warmup(iterations = 15, time = 1)
@Measurement(iterations = 7, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class MeshBenchmark extends RowBenchmark {
  private static final int SIDE = 256;

  private double reach;
  private String formula;

  @Setup
  public void read() throws IOException {
    String[] fields = Suite.fields(table, row);
    reach = Double.parseDouble(fields[1]);
    formula = fields[2];
  }

  @Benchmark
  public MeshMark mesh() {
    return (MeshMark)
        implicitSurface(
                formula,
                range("x", -reach, reach),
                range("y", -reach, reach),
                range("z", -reach, reach))
            .samples(scaled(SIDE, 3))
            .sample(View.of(new Size(800, 600)))
            .marks()
            .get(0);
  }

  /** Keeps the vertices, normals and triangles of the mesh, as big-endian doubles. */
  @TearDown
  public void save() throws IOException {
    MeshMark mesh = mesh();
    save("vertices", mesh.points());
    save("normals", mesh.normals().orElseThrow());
    Suite.save(
        Path.of(folder, row + ".triangles"),
        IntStream.range(0, 3 * mesh.triangleCount())
            .mapToDouble(k -> mesh.vertex(k / 3, k % 3))
            .toArray());
  }

  private void save(String name, Coordinates columns) throws IOException {
    Suite.save(
        Path.of(folder, row + "." + name),
        columns.x().toArray(),
        columns.y().toArray(),
        columns.z().toArray());
  }
}
