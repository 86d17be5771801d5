package org.symplot.backend.data.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;

/** Binary STL, OBJ as text, and binary PLY with colours. */
final class MeshFormats {
  private static final int STL_HEADER = 80;

  private MeshFormats() {}

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(STL_HEADER + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void flush(ByteBuffer bytes, OutputStream out) throws IOException {
    out.write(bytes.array(), bytes.arrayOffset(), bytes.position());
    bytes.clear();
  }

  private static int triangles(List<Solid> solids) {
    return solids.stream().mapToInt(solid -> solid.mesh().triangleCount()).sum();
  }

  static void stl(List<Solid> solids, OutputStream out) throws IOException {
    ByteBuffer bytes = buffer();
    bytes.put(Arrays.copyOf("Symplot".getBytes(StandardCharsets.US_ASCII), STL_HEADER));
    flush(bytes.putInt(triangles(solids)), out);
    double[][] p = new double[3][3];
    for (Solid solid : solids) {
      for (int triangle = 0; triangle < solid.mesh().triangleCount(); triangle++) {
        for (int i = 0; i < 9; i++) {
          p[i / 3][i % 3] = solid.at(solid.mesh().vertex(triangle, i / 3), i % 3);
        }
        for (double part : normal(p)) {
          bytes.putFloat((float) part);
        }
        for (int i = 0; i < 9; i++) {
          if (Math.abs(p[i / 3][i % 3]) > Float.MAX_VALUE) {
            throw new InputException("A coordinate is too large for STL. Save as .ply or .obj.");
          }
          bytes.putFloat((float) p[i / 3][i % 3]);
        }
        flush(bytes.putShort((short) 0), out);
      }
    }
  }

  private static double[] normal(double[][] p) {
    double[] normal = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int a = (axis + 1) % 3;
      int b = (axis + 2) % 3;
      normal[axis] =
          (p[1][a] - p[0][a]) * (p[2][b] - p[0][b]) - (p[1][b] - p[0][b]) * (p[2][a] - p[0][a]);
    }
    double length = Math.hypot(Math.hypot(normal[0], normal[1]), normal[2]);
    return Arrays.stream(normal).map(part -> length > 0 ? part / length : 0).toArray();
  }

  static void obj(List<Solid> solids, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    int first = 1;
    for (Solid solid : solids) {
      String name = solid.mesh().label().text().replaceAll("[\\s\\p{Cntrl}#\\\\]+", "_");
      text.write("o " + (name.isEmpty() ? "surface" : name) + "\n");
      for (int vertex : solid.used()) {
        text.write(
            "v "
                + solid.at(vertex, 0)
                + " "
                + solid.at(vertex, 1)
                + " "
                + solid.at(vertex, 2)
                + "\n");
      }
      for (int triangle = 0; triangle < solid.mesh().triangleCount(); triangle++) {
        text.write("f");
        for (int corner = 0; corner < 3; corner++) {
          text.write(" " + (first + solid.corner(triangle, corner)));
        }
        text.write("\n");
      }
      first += solid.vertices();
    }
    text.flush();
  }

  static void ply(List<Solid> solids, OutputStream out) throws IOException {
    String header =
        "ply\nformat binary_little_endian 1.0\n"
            + ("element vertex " + solids.stream().mapToInt(Solid::vertices).sum() + "\n")
            + "property double x\nproperty double y\nproperty double z\n"
            + "property uchar red\nproperty uchar green\nproperty uchar blue\n"
            + ("element face " + triangles(solids) + "\n")
            + "property list uchar int vertex_indices\nend_header\n";
    out.write(header.getBytes(StandardCharsets.US_ASCII));
    ByteBuffer bytes = buffer();
    for (Solid solid : solids) {
      for (int vertex : solid.used()) {
        IntStream.range(0, 3).forEach(axis -> bytes.putDouble(solid.at(vertex, axis)));
        int rgb = solid.colours().applyAsInt(vertex);
        flush(bytes.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb), out);
      }
    }
    int first = 0;
    for (Solid solid : solids) {
      for (int triangle = 0; triangle < solid.mesh().triangleCount(); triangle++) {
        bytes.put((byte) 3);
        for (int corner = 0; corner < 3; corner++) {
          bytes.putInt(first + solid.corner(triangle, corner));
        }
        flush(bytes, out);
      }
      first += solid.vertices();
    }
  }
}
