package org.symplot.backend.jogl.internal;

import com.jogamp.opengl.GL3;

/** A framebuffer with textures for colour and depth. */
final class Target {
  private final GL3 gl;
  private final int[] buffer = new int[1];
  private final int[] textures = new int[2];
  private final int samples;
  private int width;
  private int height;

  /** With this many samples a pixel, or 0 for plain textures that shaders can read. */
  Target(GL3 gl, int samples) {
    this.gl = gl;
    this.samples = samples;
    gl.glGenFramebuffers(1, buffer, 0);
    gl.glGenTextures(2, textures, 0);
  }

  /** Makes it the one that is drawn on, with at least this size. */
  void bind(int wide, int high) {
    gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, buffer[0]);
    gl.glViewport(0, 0, wide, high);
    gl.glScissor(0, 0, wide, high);
    if (wide > width || high > height) {
      width = Math.max(width, wide);
      height = Math.max(height, high);
      gl.glActiveTexture(GL3.GL_TEXTURE3);
      attach(textures[0], GL3.GL_COLOR_ATTACHMENT0, GL3.GL_RGBA8, GL3.GL_RGBA);
      attach(
          textures[1], GL3.GL_DEPTH_ATTACHMENT, GL3.GL_DEPTH_COMPONENT24, GL3.GL_DEPTH_COMPONENT);
    }
  }

  private void attach(int texture, int attachment, int storage, int format) {
    int kind = samples > 0 ? GL3.GL_TEXTURE_2D_MULTISAMPLE : GL3.GL_TEXTURE_2D;
    gl.glBindTexture(kind, texture);
    if (samples > 0) {
      gl.glTexImage2DMultisample(kind, samples, storage, width, height, true);
    } else {
      gl.glTexImage2D(kind, 0, storage, width, height, 0, format, GL3.GL_UNSIGNED_BYTE, null);
      gl.glTexParameteri(kind, GL3.GL_TEXTURE_MIN_FILTER, GL3.GL_NEAREST);
    }
    gl.glFramebufferTexture2D(GL3.GL_FRAMEBUFFER, attachment, kind, texture, 0);
  }

  void clear() {
    gl.glClear(GL3.GL_COLOR_BUFFER_BIT | GL3.GL_DEPTH_BUFFER_BIT);
  }

  int colours() {
    return textures[0];
  }

  int depths() {
    return textures[1];
  }

  /** Averages its samples, or squares of so many pixels a side, into another. */
  void resolve(Target into, int wide, int high, int factor) {
    into.bind(wide, high);
    gl.glBindFramebuffer(GL3.GL_READ_FRAMEBUFFER, buffer[0]);
    gl.glBlitFramebuffer(
        0,
        0,
        factor * wide,
        factor * high,
        0,
        0,
        wide,
        high,
        GL3.GL_COLOR_BUFFER_BIT,
        GL3.GL_LINEAR);
    into.bind(wide, high);
  }
}
