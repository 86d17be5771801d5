package org.symplot.cli;

import org.jspecify.annotations.Nullable;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.numeric.InputException;
import org.symplot.series.ComplexLineSeries;
import org.symplot.series.ComplexSurfaceSeries;
import org.symplot.series.DomainColouringSeries;
import org.symplot.series.Range;
import org.symplot.series.Shading;
import org.symplot.symbolic.Expr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis =
        "symplot complex FORMULA [z=CORNER..CORNER | x=LOW..HIGH [y=LOW..HIGH]] [options]",
    description = {
      "Draw a complex function.",
      "One real range gives its parts along that line. A range between two complex corners, or ranges"
          + " of the real and imaginary part, give its domain colouring, or surfaces."
    },
    footer = {
      "  symplot complex \"(z^2 - 1)/(z^2 + 2 + 2i)\" z=-3-3i..3+3i -o domain.png",
      "  symplot complex \"gamma(z)\" x=-4..4 y=-2..2 --3d -o landscape.png",
      "  symplot complex \"log(z)\" x=-2..2 y=-2..2 --part im -o cut.png",
      "  symplot complex \"sqrt(x) exp(i x)\" x=-6..6 -o parts.png"
    })
final class ComplexCommand extends PlotCommand {
  enum Part {
    RE,
    IM,
    ABS,
    ARG,
    POLAR,
    PATH
  }

  enum Shade {
    NONE,
    MODULUS,
    GRID,
    BRIGHTNESS
  }

  @Mixin ColourOptions colouring = new ColourOptions();
  @Mixin SpaceOptions space = new SpaceOptions();
  @Mixin MeshOptions mesh = new MeshOptions();

  @Option(
      names = "--part",
      paramLabel = "PART",
      description =
          "re, im, abs, arg, or polar (the modulus, coloured by the argument); along a line also path.")
  @Nullable Part part;

  @Option(names = "--3d", description = "The analytic landscape, as with --part polar.")
  boolean landscape;

  @Option(
      names = "--shading",
      paramLabel = "KIND",
      description = "Of domain colouring: none, modulus, grid (modulus and phase) or brightness.")
  @Nullable Shade shading;

  @Override
  Inputs.Words words() {
    return Inputs.Words.COMPLEX_RANGES;
  }

  @Override
  Figure figure(Inputs inputs) {
    String text = inputs.formulas(1).get(0);
    Expr formula = inputs.read(text);
    Range[] ranges = inputs.upTo(2, "it as z=-2-2i..2+2i, or as x=-2..2 y=-2..2");
    boolean surface = ranges.length != 1 && (landscape || part != null);
    boolean flat = ranges.length != 1 && !surface;
    Inputs.refuseUnless(
        surface || !(landscape || mesh.isUsed()), "An option of surfaces", "a plot in the plane");
    Inputs.refuseUnless(flat || shading == null, "--shading", "lines and surfaces");
    Figure figure;
    if (flat) {
      figure = single(inputs, domain(formula, ranges));
    } else if (surface) {
      figure =
          single(
              inputs, mesh.configured(colouring.paint(surface(formula, ranges), inputs), samples));
    } else {
      figure =
          single(
              inputs,
              sampled(
                  colouring.paint(line(formula, ranges[0]), inputs), ComplexLineSeries::samples));
    }
    return space.decorate(colouring.decorate(headed(figure, text), inputs), inputs);
  }

  private DomainColouringSeries domain(Expr formula, Range[] ranges) {
    Inputs.refuseUnless(
        colouring.quantity == null && colouring.map == null,
        "Colouring by value",
        "domain colouring");
    DomainColouringSeries image =
        sampled(
            ranges.length == 0
                ? Symplot.domainColouring(formula)
                : Symplot.domainColouring(formula, ranges[0], ranges[1]),
            DomainColouringSeries::samples);
    return shading == null
        ? image
        : image.shading(
            switch (shading) {
              case NONE -> Shading.NONE;
              case MODULUS -> Shading.MODULUS_CONTOURS;
              case GRID -> Shading.MODULUS_AND_PHASE_CONTOURS;
              case BRIGHTNESS -> Shading.BRIGHTNESS;
            });
  }

  private ComplexSurfaceSeries surface(Expr formula, Range[] ranges) {
    ComplexSurfaceSeries whole = ComplexSurfaceSeries.of(formula, ranges);
    return switch (part == null ? Part.POLAR : part) {
      case RE -> whole.realPart();
      case IM -> whole.imaginaryPart();
      case ABS -> whole.modulus();
      case ARG -> whole.argument();
      case POLAR -> whole;
      case PATH ->
          throw new InputException(
              "A path runs along a line. Give one real range, such as t=0..1.");
    };
  }

  private ComplexLineSeries line(Expr formula, Range x) {
    ComplexLineSeries both = ComplexLineSeries.of(formula, x);
    return part == null
        ? both
        : switch (part) {
          case RE -> both.realPart();
          case IM -> both.imaginaryPart();
          case ABS -> both.modulus();
          case ARG -> both.argument();
          case POLAR -> both.modulusAndArgument();
          case PATH -> both.path();
        };
  }
}
