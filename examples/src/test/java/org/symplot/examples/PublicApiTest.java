package org.symplot.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.expr;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.surface;
import static org.symplot.Symplot.tf;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.Symplot;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.LinearModel;
import org.symplot.series.StyledSeries;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.TransferFunction;

/** Holds the promises in docs/api.md. */
class PublicApiTest {
  private static final List<Method> ENTRIES =
      Stream.of(Symplot.class.getMethods()).filter(PublicApiTest::isStatic).toList();

  private static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }

  /** The entry point of the same name that takes another type in place of one. */
  private static Optional<Method> twin(Method entry, Class<?> taken, Class<?> other) {
    List<Class<?>> wanted =
        Stream.of(entry.getParameterTypes())
            .<Class<?>>map(type -> type == taken ? other : type)
            .toList();
    return ENTRIES.stream()
        .filter(
            one ->
                one.getName().equals(entry.getName())
                    && List.of(one.getParameterTypes()).equals(wanted))
        .findFirst();
  }

  /** Each member's line with the heading that it stands under. */
  private static List<String> qualified(List<String> lines) {
    List<String> all = new ArrayList<>();
    String heading = "";
    for (String line : lines) {
      heading =
          line.startsWith(" ") ? heading : line.replaceFirst(".*?(org\\.symplot[\\w.]*).*", "$1");
      all.add(line.startsWith(" ") ? heading + line : line);
    }
    return all;
  }

  @Test
  void theSignaturesAreThoseThatWerePromised() throws IOException {
    List<String> listing = PublicApi.listing();
    Path written =
        Files.write(Files.createDirectories(Path.of("target")).resolve("public-api.txt"), listing);
    List<String> promised =
        qualified(Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
    List<String> present = qualified(listing);
    assertThat(promised.stream().filter(Predicate.not(Set.copyOf(present)::contains)))
        .as("Removed or changed, which breaks users' programs")
        .isEmpty();
    assertThat(present.stream().filter(Predicate.not(Set.copyOf(promised)::contains)))
        .as("New. To promise it for good, copy examples/%s to examples/src/test/resources", written)
        .isEmpty();
  }

  @Test
  void whereAnExprGoesTextAndSymjaGoToo() {
    assertThat(ENTRIES)
        .filteredOn(entry -> List.of(entry.getParameterTypes()).contains(Expr.class))
        .isNotEmpty()
        .allMatch(entry -> twin(entry, Expr.class, String.class).isPresent(), "takes text")
        .allMatch(entry -> twin(entry, Expr.class, IExpr.class).isPresent(), "takes an IExpr");
  }

  @Test
  void everyPlotOfASystemTakesEachFormOfIt() throws ReflectiveOperationException {
    TransferFunction lag = Symplot.tf("1/(s + 2)");
    Map<Class<?>, ?> forms =
        Map.of(
            String.class,
            "1/(s + 2)",
            Expr.class,
            lag.toExpr(),
            IExpr.class,
            lag.toExpr().toSymja(),
            LinearModel.class,
            lag.toZeroPoleGain());
    List<Method> plots =
        ENTRIES.stream()
            .filter(
                entry -> List.of(entry.getParameterTypes()).equals(List.of(TransferFunction.class)))
            .toList();
    assertThat(plots).hasSizeGreaterThanOrEqualTo(9);
    for (Method plot : plots) {
      String wanted = numbers(plot.invoke(null, lag));
      for (Map.Entry<Class<?>, ?> form : forms.entrySet()) {
        Method other = twin(plot, TransferFunction.class, form.getKey()).orElseThrow();
        assertThat(numbers(other.invoke(null, form.getValue()))).as("%s", other).isEqualTo(wanted);
      }
    }
  }

  private static String numbers(Object series) {
    return new String(
        Symplot.figure(((StyledSeries<?>) series).label("G")).toBytes("csv"),
        StandardCharsets.UTF_8);
  }

  @Test
  void everyMethodCanBeCalledByReflection() {
    assertThat(PublicApi.TYPES.stream().flatMap(type -> Stream.of(type.getMethods())))
        .allMatch(method -> Modifier.isPublic(method.getDeclaringClass().getModifiers()));
  }

  @Test
  void allPackagesCanBeImportedTogetherAndWithThoseOfJShell() {
    List<String> names =
        PublicApi.TYPES.stream()
            .filter(type -> !type.isMemberClass())
            .map(Class::getSimpleName)
            .toList();
    assertThat(names).doesNotHaveDuplicates();
    for (String jdk :
        "lang io math net nio/file util util/concurrent util/function util/prefs util/regex util/stream"
            .split(" ")) {
      assertThat(names)
          .as("java/%s", jdk)
          .noneMatch(name -> isPublicClass("java." + jdk.replace('/', '.') + "." + name));
    }
  }

  private static boolean isPublicClass(String name) {
    Class<?> type = Class.forName(Object.class.getModule(), name);
    return type != null && Modifier.isPublic(type.getModifiers());
  }

  @Test
  void noClassButTheExceptionCanBeExtended() {
    assertThat(PublicApi.TYPES)
        .filteredOn(type -> !Modifier.isFinal(type.getModifiers()))
        .filteredOn(
            type -> PublicApi.members(type).stream().anyMatch(Constructor.class::isInstance))
        .containsExactly(InputException.class);
  }

  @Test
  void noFieldOrRecordCanBeChanged() {
    for (Class<?> type : PublicApi.TYPES) {
      assertThat(type.getFields())
          .allMatch(field -> Modifier.isFinal(field.getModifiers()) && !field.getType().isArray());
      if (type.isRecord()) {
        assertThat(type.getRecordComponents()).noneMatch(part -> part.getType().isArray());
      }
    }
  }

  @Test
  void aScriptNeedsOnlyTheStaticImport(@TempDir Path folder) {
    var g = tf("(8s^2 + 18s + 32) / (s^3 + 6s^2 + 14s + 24)");
    assertThat(g.stepResponse().toString()).startsWith("4/3 - 11/7*exp(-4*t)");
    assertThat(
            figure(step(g), step(g).symbolic().markers(20))
                .title("Step response")
                .save(folder.resolve("step.png")))
        .isEmpty();
    assertThat(
            figure(surface("cos(x^2 + y^2)", range("x", -3, 3), range("y", -3, 3)).wireframe())
                .save(folder.resolve("ripple.html")))
        .isEmpty();
    var loop = tf("K exp(-0.7s) / (3s + 1)").feedback();
    assertThat(figure(step(loop)).slider("K", 2, 0, 8).scene().dashboard().states())
        .containsOnlyKeys("K");
    assertThat(expr("sin(x)/x").lambdify("x").apply(new double[] {2}))
        .containsExactly(new double[] {Math.sin(2) / 2}, within(1e-15));
  }
}
