package org.symplot.examples;

import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.singularValues;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;

/** Bode and singular-value plots. */
final class FrequencyGallery {
  private FrequencyGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    Map<String, Supplier<Figure>> all = new LinkedHashMap<>();
    all.put("bode-margins", FrequencyGallery::bodeMarginsFigure);
    all.put("bode-asymptotes", FrequencyGallery::bodeAsymptotesFigure);
    all.put("bode-resonances", FrequencyGallery::bodeResonancesFigure);
    all.put("bode-discrete", FrequencyGallery::bodeDiscreteFigure);
    all.put("bode-grid", FrequencyGallery::bodeGridFigure);
    all.put("singular-values", FrequencyGallery::singularValuesFigure);
    return all;
  }

  private static Figure bodeMarginsFigure() {
    return Figure.of(bode("2 exp(-0.2s)/(s(s+1)(s+2))").margins())
        .title("The margins of a loop with a delay");
  }

  private static Figure bodeAsymptotesFigure() {
    return Figure.of(bode("40(s+1)/(s(s^2+2s+100))").asymptotes().hertz())
        .title("A Bode plot and its straight lines");
  }

  private static Figure bodeResonancesFigure() {
    return Figure.of(
            bode("(s^2+0.002s+4)/((s^2+0.002s+4.4)(s^2+0.01s+90))").label("Lightly damped"),
            bode("(s^2+25)/((s^2+1)(s+10))").label("Undamped"))
        .title("No peak or notch is missed");
  }

  private static Figure bodeDiscreteFigure() {
    return Figure.of(
            bode("4/(s^2+0.8s+4)").label("Continuous"),
            bode("(0.4+0.35z)/(z^2-0.92z+0.67); dt = 0.5").label("Sampled at 2 Hz"))
        .title("A discrete system ends at its Nyquist frequency");
  }

  private static Figure bodeGridFigure() {
    return Figure.of(
            bode("[[1/(s+1), 2exp(-s)/(s+3)], [s/(s^2+s+4), (1-s)/(s+1)^2]]").separatePanels())
        .size(1000, 900);
  }

  private static Figure singularValuesFigure() {
    return Figure.of(singularValues("[[1/(s+1), 2/(s+3)], [4/(s^2+0.3s+4), 1/(s+1)]]"))
        .title("The largest and the smallest gain");
  }
}
