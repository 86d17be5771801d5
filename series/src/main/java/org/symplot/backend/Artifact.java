package org.symplot.backend;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;

/** Symplot's own back ends, so that a message can name the one that is missing. */
enum Artifact {
  JFREECHART(Panel2D.class::isInstance, " (2D)", "png", "svg", "pdf"),
  SOFTWARE(Panel3D.class::isInstance, " (3D)", "png", "svg", "pdf"),
  JOGL(Panel3D.class::isInstance, ""),
  WEB(panel -> true, "", "html"),
  DATA(panel -> true, "", "csv", "json", "stl", "obj", "ply");

  @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
  private final Predicate<Panel> draws;

  private final String remark;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is unmodifiable.
  private final Set<String> extensions;

  Artifact(Predicate<Panel> draws, String remark, String... extensions) {
    this.draws = draws;
    this.remark = remark;
    this.extensions = Set.of(extensions);
  }

  String backend() {
    return name().toLowerCase(Locale.ROOT);
  }

  String coordinates() {
    return "org.symplot:symplot-backend-" + backend();
  }

  static Stream<String> allExtensions() {
    return Stream.of(values()).flatMap(artifact -> artifact.extensions.stream());
  }

  /** The error for a format that nothing on the class path writes. */
  static InputException missing(String job, String extension) {
    return advice(
        job,
        writing(extension)
            .map(artifact -> artifact.coordinates() + artifact.remark)
            .collect(Collectors.joining(" or ")));
  }

  /** The error for a scene with panels that none of the back ends present draws. */
  static InputException missing(String job, String extension, Scene scene, List<Backend> present) {
    List<Panel> undrawn =
        scene.panels().stream()
            .filter(panel -> present.stream().noneMatch(backend -> backend.draws(panel)))
            .toList();
    return advice(
        job,
        writing(extension)
            .filter(artifact -> undrawn.stream().anyMatch(artifact.draws))
            .map(Artifact::coordinates)
            .collect(Collectors.joining(" and ")));
  }

  private static Stream<Artifact> writing(String extension) {
    return Stream.of(values()).filter(artifact -> artifact.extensions.contains(extension));
  }

  private static InputException advice(String job, String dependencies) {
    return new InputException(
        "No back end on the class path can "
            + job
            + ". "
            + (dependencies.isEmpty()
                ? "Choose another format"
                : "Add the dependency " + dependencies)
            + ".");
  }
}
