package org.symplot.numeric.kernel.internal.special;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.internal.elementary.Erf;

/** A function under test, in its two forms, each taking the parameters and then the argument. */
record Subject(
    String name,
    int parameters,
    ToDoubleBiFunction<double[], Double> real,
    BiFunction<double[], Complex, Complex> complex) {

  static final List<Subject> ALL =
      List.of(
          new Subject(
              "gamma", 0, (p, x) -> GammaFunction.gamma(x), (p, z) -> GammaFunction.gamma(z)),
          new Subject(
              "logGamma",
              0,
              (p, x) -> GammaFunction.logGamma(x),
              (p, z) -> GammaFunction.logGamma(z)),
          new Subject("erf", 0, (p, x) -> Erf.erf(x), (p, z) -> ErrorFunction.erf(z)),
          new Subject("erfc", 0, (p, x) -> ErrorFunction.erfc(x), (p, z) -> ErrorFunction.erfc(z)),
          new Subject("j", 1, (p, x) -> Bessel.j(p[0], x), (p, z) -> Bessel.j(p[0], z)),
          new Subject("y", 1, (p, x) -> Bessel.y(p[0], x), (p, z) -> Bessel.y(p[0], z)),
          new Subject("i", 1, (p, x) -> Bessel.i(p[0], x), (p, z) -> Bessel.i(p[0], z)),
          new Subject("k", 1, (p, x) -> Bessel.k(p[0], x), (p, z) -> Bessel.k(p[0], z)),
          new Subject(
              "chebyshevT",
              1,
              (p, x) -> OrthogonalPolynomials.chebyshevT(p[0], x),
              (p, z) -> OrthogonalPolynomials.chebyshevT(p[0], z)),
          new Subject(
              "chebyshevU",
              1,
              (p, x) -> OrthogonalPolynomials.chebyshevU(p[0], x),
              (p, z) -> OrthogonalPolynomials.chebyshevU(p[0], z)),
          new Subject(
              "hermite",
              1,
              (p, x) -> OrthogonalPolynomials.hermite(p[0], x),
              (p, z) -> OrthogonalPolynomials.hermite(p[0], z)),
          new Subject(
              "legendre",
              2,
              (p, x) -> OrthogonalPolynomials.legendre(p[0], p[1], x),
              (p, z) -> OrthogonalPolynomials.legendre(p[0], p[1], z)),
          new Subject(
              "laguerre",
              2,
              (p, x) -> OrthogonalPolynomials.laguerre(p[0], p[1], x),
              (p, z) -> OrthogonalPolynomials.laguerre(p[0], p[1], z)),
          new Subject(
              "gegenbauer",
              2,
              (p, x) -> OrthogonalPolynomials.gegenbauer(p[0], p[1], x),
              (p, z) -> OrthogonalPolynomials.gegenbauer(p[0], p[1], z)),
          new Subject(
              "jacobi",
              3,
              (p, x) -> OrthogonalPolynomials.jacobi(p[0], p[1], p[2], x),
              (p, z) -> OrthogonalPolynomials.jacobi(p[0], p[1], p[2], z)));

  static Subject named(String name) {
    return ALL.stream().filter(subject -> subject.name.equals(name)).findFirst().orElseThrow();
  }

  @Override
  public String toString() {
    return name;
  }
}
