package org.symplot.backend.jogl.internal;

import com.jogamp.opengl.GL3;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** A linked pair of shaders. One resource holds both, told apart by the macro VERTEX. */
final class Program {
  private final GL3 gl;
  private final int id;

  Program(GL3 gl, String name) {
    this.gl = gl;
    id = gl.glCreateProgram();
    String source = read("common.glsl") + read(name + ".glsl");
    attach(GL3.GL_VERTEX_SHADER, "#define VERTEX\n" + source);
    attach(GL3.GL_FRAGMENT_SHADER, source);
    gl.glLinkProgram(id);
    int[] linked = new int[1];
    gl.glGetProgramiv(id, GL3.GL_LINK_STATUS, linked, 0);
    if (linked[0] == 0) {
      byte[] log = new byte[2000];
      gl.glGetProgramInfoLog(id, log.length, linked, 0, log, 0);
      throw new IllegalStateException(name + ": " + new String(log, StandardCharsets.UTF_8).trim());
    }
  }

  private static String read(String file) {
    try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void attach(int stage, String source) {
    int shader = gl.glCreateShader(stage);
    gl.glShaderSource(shader, 1, new String[] {"#version 330 core\n" + source}, null);
    gl.glCompileShader(shader);
    gl.glAttachShader(id, shader);
    gl.glDeleteShader(shader);
  }

  Program use() {
    gl.glUseProgram(id);
    return this;
  }

  Program whole(String name, int value) {
    gl.glUniform1i(gl.glGetUniformLocation(id, name), value);
    return this;
  }

  /** Sets a float or a vec4, which is filled up with zeros. */
  Program set(String name, double... values) {
    int location = gl.glGetUniformLocation(id, name);
    if (values.length == 1) {
      gl.glUniform1f(location, (float) values[0]);
    } else {
      double[] four = Arrays.copyOf(values, 4);
      gl.glUniform4f(location, (float) four[0], (float) four[1], (float) four[2], (float) four[3]);
    }
    return this;
  }

  Program colour(String name, int argb) {
    return set(
        name,
        (argb >> 16 & 255) / 255.0,
        (argb >> 8 & 255) / 255.0,
        (argb & 255) / 255.0,
        (argb >>> 24) / 255.0);
  }
}
