package org.symplot.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.figure.Figure;

/** Draws the examples. */
public final class Gallery {
  private Gallery() {}

  /** Saves pictures in the folder that the first argument names: those named after it, or all. */
  public static void main(String[] args) {
    Path folder = Path.of(args.length == 0 ? "docs/images" : args[0]);
    List<String> chosen = Stream.of(args).skip(1).toList();
    figures()
        .forEach(
            (name, figure) -> {
              if (chosen.isEmpty() || chosen.contains(name)) {
                figure.get().save(folder.resolve(name + ".png")).forEach(System.err::println);
              }
            });
  }

  static Map<String, Supplier<Figure>> figures() {
    return Stream.of(
            CurveGallery.figures(),
            PlaneGallery.figures(),
            SurfaceGallery.figures(),
            VolumeGallery.figures(),
            DataGallery.figures(),
            FieldGallery.figures(),
            LayoutGallery.figures(),
            ResponseGallery.figures(),
            FrequencyGallery.figures(),
            NyquistGallery.figures(),
            PoleGallery.figures(),
            LocusGallery.figures(),
            SignalGallery.figures(),
            SolverGallery.figures(),
            UncertaintyGallery.figures())
        .flatMap(part -> part.entrySet().stream())
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
