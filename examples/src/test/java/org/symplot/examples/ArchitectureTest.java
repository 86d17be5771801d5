package org.symplot.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table in docs/architecture.md. It is here because this module sees all the others. */
class ArchitectureTest {
  private static final JavaClasses CLASSES = PublicApi.CLASSES;

  private static final String[] PICTURE = {
    "org.symplot.mark..",
    "org.symplot.scene..",
    "org.symplot.backend",
    "org.symplot.backend.internal",
    "org.symplot.figure.."
  };
  private static final String[] BACK_ENDS = {
    "org.symplot.backend.data..",
    "org.symplot.backend.java2d..",
    "org.symplot.backend.jfreechart..",
    "org.symplot.backend.jogl..",
    "org.symplot.backend.software..",
    "org.symplot.backend.web.."
  };

  private static void forbid(String[] users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  private static String[] in(String... packages) {
    return packages;
  }

  @Test
  void numericKnowsNeitherSymjaNorAwt() {
    forbid(
        in("org.symplot.numeric.."),
        "org.matheclipse..",
        "edu.jas..",
        "java.awt..",
        "org.symplot.symbolic..");
  }

  @Test
  void nothingBeforeTheBackEndsDraws() {
    String[] drawing = {"java.awt..", "javax.swing..", "org.jfree.."};
    forbid(in("org.symplot", "org.symplot.symbolic..", "org.symplot.series.."), drawing);
    forbid(PICTURE, drawing);
  }

  @Test
  void marksAndBackEndsKnowNoExpressionAndNoSystem() {
    String[] mathematics = {
      "org.symplot.symbolic..",
      "org.symplot.series..",
      "org.symplot.numeric.(filter|kernel|lti|matrix|polynomial|response|signal|table|uncertainty)..",
      "org.matheclipse.."
    };
    forbid(PICTURE, mathematics);
    forbid(BACK_ENDS, mathematics);
    forbid(BACK_ENDS, "org.symplot.figure..");
  }

  @Test
  void theCommandLineAndTheExamplesUseThePublicApiOnly() {
    forbid(
        in("org.symplot.cli..", "org.symplot.examples.."),
        "org.symplot.numeric..internal..",
        "org.symplot.symbolic..internal..",
        "org.symplot.series.internal..",
        "org.matheclipse..");
    forbid(in("org.symplot.cli..", "org.symplot.examples.."), BACK_ENDS);
  }

  @Test
  void onlyTheDoorMakesOrFetchesASymjaEngine() {
    String engine = "org.matheclipse.core.eval.EvalEngine";
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("org.symplot.symbolic.internal.symja.Symja")
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "starts an engine",
                access ->
                    access.getTargetOwner().getName().matches(engine + "|.*ExprEvaluator|.*\\.F")
                        && access.getName().matches("<init>|get|set|eval.*")
                        && !(access.getTargetOwner().getName().equals(engine)
                            && access.getName().startsWith("eval"))))
        .check(CLASSES);
  }

  @Test
  void signaturesHoldOnlyPublicTypesAndTheChosenLibraries() {
    String foreign =
        "javax?\\..*|\\w+|org.apache.commons.numbers.complex.Complex|org.matheclipse.core.interfaces.I(Expr|Symbol)|org.jfree.chart.JFreeChart";
    classes()
        .that(DescribedPredicate.describe("are public", PublicApi::contains))
        .should(
            new ArchCondition<>("show no other types") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                shownBy(type)
                    .filter(
                        shown -> !PublicApi.contains(shown) && !shown.getName().matches(foreign))
                    .forEach(
                        shown ->
                            events.add(
                                SimpleConditionEvent.violated(
                                    type, type.getName() + " shows " + shown.getName())));
              }
            })
        .check(CLASSES);
  }

  /** The types of its visible members, and those of its supertypes that are not package-private. */
  private static Stream<JavaClass> shownBy(JavaClass type) {
    Stream<JavaClass> supertypes =
        Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())
            .filter(parent -> parent.getModifiers().contains(JavaModifier.PUBLIC));
    return Stream.concat(
        supertypes,
        type.getAllMembers().stream()
            .filter(member -> member.getOwner().getName().startsWith("org.symplot."))
            .filter(
                member ->
                    !Collections.disjoint(
                        member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED)))
            .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
