package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Animation;
import org.symplot.figure.Control;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.series.Range;
import picocli.CommandLine.Option;

/** The options that make a figure live, or a film. */
final class LiveOptions {
  private static final Pattern SLIDER =
      Pattern.compile("\\s*([^=\\s]+)\\s*=([^:]+):([^:]+)(:log)?");
  private static final Pattern MOTION = Pattern.compile("\\s*([^=\\s]+)\\s*=(.+)");

  @Option(
      names = "--slider",
      paramLabel = "A=1:0..2",
      description = "A live parameter with its start and range, and :log after that for ratios.")
  List<String> sliders = new ArrayList<>();

  @Option(names = "--serve", description = "Show it in a browser, and print the address.")
  boolean serve;

  @Option(names = "--port", paramLabel = "N", description = "The port to serve on; any by default.")
  int port;

  @Option(
      names = "--animate",
      paramLabel = "A=0..2",
      description = "Move a parameter in a .gif or .html.")
  @Nullable String animate;

  @Option(names = "--orbit", description = "Move the camera in a .gif or .html.")
  boolean orbit;

  @Option(names = "--frames", paramLabel = "N", description = "The frames of an animation.")
  @Nullable Integer frames;

  /** Whether parameters get their values only in the figure. */
  boolean leavesParametersOpen() {
    return !sliders.isEmpty() || animate != null;
  }

  Figure decorate(Figure plain, Inputs inputs) {
    Inputs.refuseUnless(serve || port == 0, "--port", "a figure that is not served");
    Inputs.refuseUnless(!orbit || animate == null, "--orbit", "--animate");
    Figure figure = plain;
    for (String text : sliders) {
      Matcher parts = SLIDER.matcher(text);
      if (!parts.matches()) {
        throw new InputException("'--slider " + text + "' is not a slider. Write it as a=1:0..2.");
      }
      Range range = inputs.interval(parts.group(1), parts.group(3));
      double start = inputs.number(parts.group(2));
      figure =
          figure.control(
              parts.group(4) == null
                  ? Control.slider(range.variable(), start, range.low(), range.high())
                  : Control.logSlider(range.variable(), start, range.low(), range.high()));
    }
    if (animate == null) {
      return figure;
    }
    Range moving = motion(inputs).orElseThrow();
    return figure.with(moving.variable(), moving.low());
  }

  /** What moves: the parameter that was named, or else that of the only slider. */
  private Optional<Range> motion(Inputs inputs) {
    if (animate != null) {
      Matcher parts = MOTION.matcher(animate);
      if (!parts.matches()) {
        throw new InputException("'--animate " + animate + "' moves nothing. Write it as a=0..2.");
      }
      return Optional.of(inputs.interval(parts.group(1), parts.group(2)));
    }
    Matcher parts = SLIDER.matcher(sliders.size() == 1 ? sliders.get(0) : "");
    return parts.matches()
        ? Optional.of(inputs.interval(parts.group(1), parts.group(3)))
        : Optional.empty();
  }

  boolean isFilm(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return name.endsWith(".gif")
        || (name.endsWith(".html") && (orbit || animate != null || sliders.size() == 1));
  }

  Animation animation(Figure figure, Inputs inputs) {
    Optional<Range> moving = motion(inputs);
    if (!orbit && moving.isEmpty()) {
      throw new InputException("Nothing moves in the animation. Add --animate a=0..2, or --orbit.");
    }
    Animation animation =
        orbit
            ? figure.orbit()
            : figure.animate(moving.get().variable(), moving.get().low(), moving.get().high());
    return frames == null ? animation : animation.frames(frames);
  }
}
