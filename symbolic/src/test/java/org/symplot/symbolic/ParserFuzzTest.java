package org.symplot.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.syntax.FunctionNames;
import org.symplot.symbolic.internal.syntax.LatexPrinter;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.syntax.TextPrinter;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Term;

/** Any text is read or refused in words, and what is read prints as text that reads the same. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class ParserFuzzTest {
  private static final List<String> LEAVES =
      words(
          "x;y_1;ω;e;E;i;j;I;pi;π;inf;nan;true;Degree;EulerGamma;gamma;zeta;D;sin;sqrt;beta;"
              + "0;1;2;3;10;0.5;.25;2.;1e-7;1e6;1.50;1e308;0.0;(-1);(2/3);(1/2);(1/0);[]");

  /** A, B and C stand for smaller formulas. */
  private static final List<String> FORMS =
      words(
          "A+B;A-B;A*B;A/B;(A)(B);(A)/(B);(A)^(B);A**B;A.^B;-A;(-A);+A;(A);[A];{A};|A|;√(A);∛(A);"
              + "(A)²;(A)⁻¹;(A)!;(A)!!;(A)°;(A)^(-3/2);(A)^-2;(A)^0.5;2(A);A<B;A≤B≠C;(A=B);"
              + "A and B;(A or B);(not A);[A,B];[[A],[B]];[[A,B]];(A,B);sqrt(A);exp(A);Sin[A];"
              + "sin^2(A);log(A,B);root(A,B);Rational(A,B);Eq(A,B);if(A,B,C);UnitStep(A);sind(A);"
              + "rem(A,B);lowergamma(A,B);lambertw(A,B);max(A);min(A,B,C);piecewise(A);"
              + "piecewise((A,B),C);piecewise((A,B));Piecewise[{{A,B}},C];sum(A,n,B,C);"
              + "product(A,(x,B,C));diff(A,x);D(A,{y_1,2})");

  private static final List<String> FUNCTIONS =
      Stream.concat(
              Stream.of(Fn.values())
                  .filter(fn -> !fn.isOperator())
                  .map(fn -> call(fn.text(), fn.fewestArguments())),
              FunctionNames.foreign().entrySet().stream()
                  .map(entry -> call(entry.getKey().text(), entry.getValue())))
          .sorted()
          .toList();

  private static final List<String> PIECES =
      words(
          "(;);[;];{;};|;||;,;.;^;-;/;!;=; ;e;E-;0;9;⁻;²;₁;_;√;\u00a0;\u200b;\n;𝑥;\ud835;ı;İ;not");

  private static List<String> words(String text) {
    return List.of(text.split(";", -1));
  }

  private static String call(String name, int arguments) {
    return name.toLowerCase(Locale.ROOT) + "(" + "A,B,C,x".substring(0, 2 * arguments - 1) + ")";
  }

  /** Whether the text was read. */
  static boolean isReadOrRefused(String text) {
    Term term;
    try {
      term = Parser.parse(text);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).as(text).contains(". ").hasSizeBetween(20, 1000);
      return false;
    }
    assertThat(LatexPrinter.latex(term)).as(text).isNotBlank();
    String printed = TextPrinter.text(term);
    try {
      assertThat(Parser.parse(printed))
          .as(text)
          .satisfiesAnyOf(
              again -> assertThat(again).isEqualTo(term),
              // A derivative may bring in the imaginary unit, which prints as one of its names.
              again -> {
                assertThat(Names.contains(term, Const.I::equals)).isTrue();
                assertThat(Names.withConstants(again, List.of()))
                    .isEqualTo(Names.withConstants(term, List.of()));
              });
    } catch (InputException refusal) {
      assertThat(refusal.getMessage())
          .as("%s printed as %s", text, printed)
          .containsAnyOf("The formula is too long", "the formula is nested too deeply");
    }
    return true;
  }

  @Property(seed = "1")
  @StatisticsReport(onFailureOnly = true)
  void aFormulaOfTheGrammarPrintsAsTextThatReadsTheSame(@ForAll("formulas") String text) {
    Statistics.collect(isReadOrRefused(text));
    Statistics.coverage(read -> read.check(true).percentage(share -> share > 50));
  }

  @Property(seed = "2")
  void aFormulaWithSlipsIsReadOrRefused(@ForAll("slips") String text) {
    isReadOrRefused(text);
  }

  @Property(seed = "3")
  void anyBytesAreReadOrRefused(@ForAll byte[] bytes) {
    isReadOrRefused(new String(bytes, StandardCharsets.UTF_8));
  }

  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> form =
        Arbitraries.oneOf(Arbitraries.of(FORMS), Arbitraries.of(FORMS), Arbitraries.of(FUNCTIONS));
    return Arbitraries.recursive(
        () -> Arbitraries.of(LEAVES),
        inner ->
            Combinators.combine(form, inner, inner, Arbitraries.of(LEAVES))
                .as(ParserFuzzTest::filled),
        1,
        4);
  }

  private static String filled(String form, String a, String b, String c) {
    return form.replaceAll("\\b([ABC])\\b", "<$1>")
        .replace("<A>", a)
        .replace("<B>", b)
        .replace("<C>", c);
  }

  @Provide
  Arbitrary<String> slips() {
    Arbitrary<String> piece =
        Arbitraries.oneOf(Arbitraries.of(PIECES), Arbitraries.strings().ofMaxLength(1));
    return Arbitraries.recursive(
        this::formulas,
        texts ->
            Combinators.combine(
                    texts,
                    Arbitraries.integers().between(0, 999),
                    Arbitraries.integers().between(0, 2),
                    piece)
                .as(
                    (text, place, cut, put) -> {
                      int at = place % (text.length() + 1);
                      return new StringBuilder(text).replace(at, at + cut, put).toString();
                    }),
        1,
        3);
  }
}
