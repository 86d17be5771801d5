package org.symplot.backend.java2d.internal;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;

/** The bundled Inter faces, each loaded on first use, so that pictures match across machines. */
public final class Typefaces {
  private Typefaces() {}

  private static final class Regular {
    static final Font FONT = load("Inter-Regular.otf");
  }

  private static final class SemiBold {
    static final Font FONT = load("Inter-SemiBold.otf");
  }

  public static Font regular(double size) {
    return Regular.FONT.deriveFont((float) size);
  }

  static Font semiBold(double size) {
    return SemiBold.FONT.deriveFont((float) size);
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
      throw new IllegalStateException(
          "Cannot load the font "
              + file
              + ": Java needs a writable temporary folder, fontconfig and one installed font.",
          e);
    }
  }
}
