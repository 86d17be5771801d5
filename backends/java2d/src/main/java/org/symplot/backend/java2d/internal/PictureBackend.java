package org.symplot.backend.java2d.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.symplot.backend.Backend;
import org.symplot.backend.Backends;
import org.symplot.backend.Display;
import org.symplot.backend.Film;
import org.symplot.backend.java2d.internal.window.Easel;
import org.symplot.backend.java2d.internal.window.FigureWindow;
import org.symplot.numeric.InputException;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Scene;

/**
 * A back end that paints one kind of panel onto a page, for a file or a window. It hands the other
 * panels of a grid to whichever of its kin on the class path draws them, so that none depends on
 * another.
 */
public abstract class PictureBackend implements Backend {
  /** A painter for the panels that this back end {@link #draws}. */
  protected abstract PanelPainter painter();

  /** Why it cannot draw on this machine, if it cannot. */
  protected Optional<String> obstacle() {
    return Optional.empty();
  }

  /** Refuses a back end that makes no pixels of its own. */
  public static PictureBackend from(Backend backend) {
    if (backend instanceof PictureBackend picture) {
      return picture;
    }
    throw new InputException(
        "The back end "
            + backend.name()
            + " draws no images. Choose jfreechart, software or jogl.");
  }

  @Override
  public final Set<String> extensions() {
    return Set.of("png", "svg", "pdf");
  }

  @Override
  public final boolean accepts(Scene scene) {
    return scene.panels().stream().anyMatch(this::draws)
        && scene.panels().stream().allMatch(panel -> backendOf(panel, true).isPresent());
  }

  @Override
  public final void prepare() {
    Page.prepare();
  }

  @Override
  public final void write(Scene scene, String extension, OutputStream out) throws IOException {
    page(scene, true).write(extension, out);
  }

  @Override
  public final void write(Film film, OutputStream out) throws IOException {
    Gif.write(film, this::draw, out);
  }

  @Override
  public final Optional<String> filmExtension() {
    return Optional.of("gif");
  }

  /** The picture that a PNG file has. */
  public final Easel.Picture draw(Scene scene) {
    return page(scene, true).picture();
  }

  /** The same, but drawn by one of its kin if this back end cannot work here. */
  public final Easel.Picture drawOnScreen(Scene scene) {
    return page(scene, obstacle().isEmpty()).picture();
  }

  /** What a window has to say of the way that it is drawn. */
  public final List<String> screenNotes() {
    return obstacle().map(why -> why + " The software renderer draws instead.").stream().toList();
  }

  @Override
  public final boolean hasWindow() {
    return true;
  }

  @Override
  public final Display show(Scene scene) {
    FigureWindow.requireDisplay();
    List<String> notes = screenNotes();
    notes.forEach(note -> System.err.println("symplot: " + note));
    return FigureWindow.open(scene, this::drawOnScreen, notes);
  }

  private Page page(Scene scene, boolean itself) {
    return new Page(
        scene,
        panel ->
            backendOf(panel, itself)
                .orElseThrow(
                    () ->
                        new InputException(
                            "No back end draws a panel of this figure. Add the dependency"
                                + " org.symplot:symplot-backend-"
                                + (panel instanceof Panel2D ? "jfreechart." : "software.")))
                .painter());
  }

  private Optional<PictureBackend> backendOf(Panel panel, boolean itself) {
    if (itself && draws(panel)) {
      return Optional.of(this);
    }
    for (Backend backend : Backends.installed()) {
      if (backend instanceof PictureBackend other && other.draws(panel) && !other.isAccelerated()) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }
}
