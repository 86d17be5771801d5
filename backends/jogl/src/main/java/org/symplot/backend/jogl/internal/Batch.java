package org.symplot.backend.jogl.internal;

import com.jogamp.opengl.GL3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Geometry in the card's buffers. */
final class Batch {
  private final GL3 gl;
  private final int[] array = new int[1];
  private final int[] buffers = new int[2];
  private final int indices;
  private final int pieces;

  Batch(GL3 gl, Geometry geometry, boolean ink) {
    this.gl = gl;
    indices = geometry.indices().length;
    pieces = ink ? geometry.vertices().length / Geometry.PIECE : 0;
    gl.glGenVertexArrays(1, array, 0);
    gl.glGenBuffers(2, buffers, 0);
    gl.glBindVertexArray(array[0]);
    gl.glBindBuffer(GL3.GL_ARRAY_BUFFER, buffers[0]);
    gl.glBufferData(
        GL3.GL_ARRAY_BUFFER,
        (long) Float.BYTES * geometry.vertices().length,
        FloatBuffer.wrap(geometry.vertices()),
        GL3.GL_STATIC_DRAW);
    gl.glBindBuffer(GL3.GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    gl.glBufferData(
        GL3.GL_ELEMENT_ARRAY_BUFFER,
        (long) Integer.BYTES * indices,
        IntBuffer.wrap(geometry.indices()),
        GL3.GL_STATIC_DRAW);
    int stride = ink ? Geometry.PIECE : Geometry.CORNER;
    for (int attribute = 0; 4 * attribute < stride; attribute++) {
      int size = Math.min(4, stride - 4 * attribute);
      gl.glEnableVertexAttribArray(attribute);
      gl.glVertexAttribPointer(
          attribute, size, GL3.GL_FLOAT, false, Float.BYTES * stride, 4L * Float.BYTES * attribute);
      gl.glVertexAttribDivisor(attribute, ink ? 1 : 0);
    }
  }

  void draw() {
    gl.glBindVertexArray(array[0]);
    if (indices > 0) {
      gl.glDrawElements(GL3.GL_TRIANGLES, indices, GL3.GL_UNSIGNED_INT, 0);
    } else if (pieces > 0) {
      gl.glDrawArraysInstanced(GL3.GL_TRIANGLE_STRIP, 0, 4, pieces);
    }
  }

  void delete() {
    gl.glDeleteBuffers(2, buffers, 0);
    gl.glDeleteVertexArrays(1, array, 0);
  }
}
