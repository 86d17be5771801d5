package org.symplot.figure;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.symplot.backend.Film;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;

/**
 * A figure as a parameter or the camera moves, for a GIF or a web page with a slider. The axes hold
 * every frame, so that they stand still. Interrupting the thread cancels a save. Immutable.
 */
public final class Animation {
  private static final int MOST_FRAMES = 2000;

  /** What moves: a parameter, or with an empty name the azimuth, by so many degrees. */
  private record Motion(String name, double from, double to) {}

  private final Figure figure;
  private final Motion motion;
  private final int frames;
  private final double rate;
  private final DoubleConsumer progress;

  private Animation(
      Figure figure, Motion motion, int frames, double rate, DoubleConsumer progress) {
    if (frames < 2 || frames > MOST_FRAMES || !(rate >= 0.1 && rate <= 50)) {
      throw new InputException(
          ("An animation cannot have " + frames + " frames at " + rate + " a second. ")
              + ("Give 2 to " + MOST_FRAMES + " frames, at 0.1 to 50."));
    }
    this.figure = figure;
    this.motion = motion;
    this.frames = frames;
    this.rate = rate;
    this.progress = progress;
  }

  /** As a parameter runs from one value to another, in 40 frames at 15 a second. */
  static Animation of(Figure figure, String parameter, double from, double to) {
    Settings.requireFinite(parameter, from - to);
    return new Animation(
        figure, new Motion(parameter, from, to), 40, 15, Progress.onTerminal("Frames"));
  }

  /** As the camera of each panel in space goes once round, in 60 frames at 15 a second. */
  static Animation orbit(Figure figure) {
    return of(figure, "", 0, 360).frames(60);
  }

  /** With this many frames, up to 2000. */
  public Animation frames(int count) {
    return new Animation(figure, motion, count, rate, progress);
  }

  /** With this many frames a second. */
  public Animation rate(double perSecond) {
    return new Animation(figure, motion, frames, perSecond, progress);
  }

  /** Reports the share that is done to a function, in place of the terminal. */
  public Animation progress(DoubleConsumer listener) {
    return new Animation(figure, motion, frames, rate, listener);
  }

  /** Saves as .gif or .html, and returns the warnings of all frames. */
  public List<String> save(String file) {
    return save(Path.of(file));
  }

  /** Saves as .gif or .html, and returns the warnings of all frames. */
  public List<String> save(Path file) {
    Consumer<Film> output = figure.backends().filmTo(file);
    Set<String> warnings = new LinkedHashSet<>();
    IntFunction<Scene> scenes = motion.name.isEmpty() ? orbiting() : steady();
    output.accept(
        new Film() {
          @Override
          public int length() {
            return frames;
          }

          @Override
          public double rate() {
            return rate;
          }

          @Override
          public Scene frame(int index) {
            Progress.checkCancelled();
            progress.accept(0.2 + 0.8 * index / frames);
            Scene scene = scenes.apply(index);
            warnings.addAll(scene.warnings());
            return scene;
          }

          @Override
          public String caption(int index) {
            return (motion.name.isEmpty() ? "turn" : motion.name)
                + " = "
                + Titles.number(value(index));
          }
        });
    progress.accept(1);
    return List.copyOf(warnings);
  }

  /** A whole turn ends one step short, since it repeats. */
  private double value(int index) {
    return motion.from
        + (motion.to - motion.from) * index / (motion.name.isEmpty() ? frames : frames - 1);
  }

  private IntFunction<Scene> orbiting() {
    Scene start = figure.scene();
    if (start.panels().stream().noneMatch(Panel3D.class::isInstance)) {
      throw new InputException("A 2D figure has no camera to orbit. Animate a parameter.");
    }
    return index -> {
      Scene scene = start;
      for (int k = 0; k < start.panels().size(); k++) {
        if (start.panels().get(k) instanceof Panel3D space) {
          Camera was = space.camera();
          scene =
              scene.turned(
                  k,
                  new Camera(
                      was.azimuth() + value(index),
                      was.elevation(),
                      was.zoom(),
                      was.shiftX(),
                      was.shiftY()));
        }
      }
      return scene;
    };
  }

  private IntFunction<Scene> steady() {
    LiveScene start = figure.withoutControl(motion.name).with(motion.name, motion.from).live();
    ResolvedScene scene = start.shown();
    Map<Integer, Settings> held = new HashMap<>();
    for (int index = 0; index < frames; index++) {
      Progress.checkCancelled();
      progress.accept(0.2 * index / frames);
      scene = scene.with(Map.of(motion.name, value(index)));
      for (int k = 0; k < scene.layout().panels().size(); k++) {
        held.put(
            k, widened(held.getOrDefault(k, Settings.AUTOMATIC), scene.layout().panels().get(k)));
      }
    }
    Scene still = start.showing(scene.holding(held));
    return index -> still.with(Map.of(motion.name, value(index)));
  }

  private static Settings widened(Settings held, Panel panel) {
    Map<Channel, Axis> axes = new HashMap<>();
    IntStream.range(0, panel.axes().size())
        .forEach(
            k -> axes.put(List.of(Channel.X, Channel.Y, Channel.Z).get(k), panel.axes().get(k)));
    if (panel.colourBars().size() == 1) {
      axes.put(Channel.COLOUR, panel.colourBars().get(0).axis());
    }
    Settings settings = held;
    for (Map.Entry<Channel, Axis> axis : axes.entrySet()) {
      Limits now = axis.getValue().limits();
      Limits was = held.hints(axis.getKey()).limits().orElse(now);
      Limits both = new Limits(Math.min(now.low(), was.low()), Math.max(now.high(), was.high()));
      settings = settings.with(axis.getKey(), Hints.NONE.withLimits(Optional.of(both)));
    }
    return settings;
  }
}
