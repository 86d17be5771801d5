package org.symplot.cli;

import org.jspecify.annotations.Nullable;
import org.symplot.series.MeshedSeries;
import picocli.CommandLine.Option;

/** The options of a surface over two ranges. */
final class MeshOptions {
  @Option(names = "--adaptive", description = "Spend triangles only where the surface bends.")
  boolean adaptive;

  @Option(names = "--wireframe", description = "Draw lines of each variable on the surface.")
  boolean wireframe;

  @Option(names = "--wireframe-only", description = "Draw those lines without the surface.")
  boolean wireframeOnly;

  @Option(
      names = "--wires",
      paramLabel = "N",
      description = "A wireframe with this many lines each way.")
  @Nullable Integer wires;

  boolean isUsed() {
    return adaptive || wireframe || wireframeOnly || wires != null;
  }

  <S extends MeshedSeries<S>> S configured(S plain, @Nullable Integer samples) {
    Inputs.refuseUnless(!adaptive || samples == null, "-n", "--adaptive");
    S surface = samples == null ? plain : plain.samples(samples);
    surface = adaptive ? surface.adaptive() : surface;
    surface = wireframe ? surface.wireframe() : surface;
    surface = wires == null ? surface : surface.wireframe(wires, wires);
    return wireframeOnly ? surface.wireframeOnly() : surface;
  }
}
