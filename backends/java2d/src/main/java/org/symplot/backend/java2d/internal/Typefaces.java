package org.symplot.backend.java2d.internal;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The bundled Inter faces, each loaded on first use, so that pictures match across machines. */
public final class Typefaces {
  /** A face that fails to load, as on a full disk, is tried again. */
  private static final Map<String, Font> FACES = new ConcurrentHashMap<>();

  private Typefaces() {}

  public static Font regular(double size) {
    return FACES.computeIfAbsent("Inter-Regular.otf", Typefaces::load).deriveFont((float) size);
  }

  static Font semiBold(double size) {
    return FACES.computeIfAbsent("Inter-SemiBold.otf", Typefaces::load).deriveFont((float) size);
  }

  private static Font load(String file) {
    // On the module path, a class sees only the resources of its own jar.
    ClassLoader loader = Typefaces.class.getClassLoader();
    try (InputStream in = loader.getResourceAsStream("com/formdev/flatlaf/fonts/inter/" + file)) {
      if (in == null) {
        throw new IllegalStateException(
            "The font "
                + file
                + " is missing. Add the dependency com.formdev:flatlaf-fonts-inter.");
      }
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new UncheckedIOException(
          ("Cannot load the font " + file + " (" + e.getMessage() + "). ")
              + "Java needs room in its temporary folder, fontconfig and one installed font.",
          new IOException(e));
    }
  }
}
