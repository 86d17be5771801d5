package org.symplot.examples;

import java.nio.file.Path;
import java.util.Map;
import org.symplot.figure.Figure;

/** Draws every example. */
public final class Gallery {
  private Gallery() {}

  /** Saves the pictures in the folder that the argument names. */
  public static void main(String[] args) {
    Path folder = Path.of(args.length == 0 ? "docs/images" : args[0]);
    figures().forEach((name, figure) -> figure.save(folder.resolve(name + ".png")));
  }

  static Map<String, Figure> figures() {
    return Map.of(
        "step",
        StepResponse.draw(),
        "ripple",
        Ripple.draw(),
        "poles",
        Poles.draw(),
        "delay",
        DelayLoop.draw());
  }
}
