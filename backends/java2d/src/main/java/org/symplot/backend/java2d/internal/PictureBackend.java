package org.symplot.backend.java2d.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.symplot.backend.Backend;
import org.symplot.scene.Panel;
import org.symplot.scene.Scene;

/**
 * A back end that paints one kind of panel onto a PNG page. It hands the other panels of a grid to
 * whichever of its kin on the class path draws them, so that none depends on another.
 */
public abstract class PictureBackend implements Backend {
  /** A painter for the panels that this back end {@link #draws}. */
  protected abstract PanelPainter painter();

  @Override
  public final Set<String> extensions() {
    return Set.of("png");
  }

  @Override
  public final boolean accepts(Scene scene) {
    return scene.panels().stream().anyMatch(this::draws)
        && scene.panels().stream().allMatch(panel -> backendOf(panel).isPresent());
  }

  @Override
  public final void prepare() {
    Page.prepare();
  }

  @Override
  public final void write(Scene scene, String extension, OutputStream out) throws IOException {
    Page.writePng(scene, panel -> backendOf(panel).orElseThrow().painter(), out);
  }

  private Optional<PictureBackend> backendOf(Panel panel) {
    if (draws(panel)) {
      return Optional.of(this);
    }
    for (Backend backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
      if (backend instanceof PictureBackend other && other.draws(panel)) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }
}
