package org.symplot.symbolic.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Head;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The names that a formula may call. Of Symja's functions it lists the mathematical ones, so that
 * text can never reach those that read files, run programs or define things.
 */
public final class FunctionNames {
  static final Foreign DOUBLE_FACTORIAL = new Foreign("Factorial2");

  /** One row for each number of arguments or range of them; aliases follow a Symja name. */
  private static final String SYMJA_FUNCTIONS =
      """
      1-1 AiryAi AiryAiPrime AiryBi AiryBiPrime BartlettWindow BlackmanHarrisWindow
      1-1 BlackmanNuttallWindow BlackmanWindow CatalanNumber=catalan CosIntegral=ci=cosint
      1-1 CoshIntegral=chi=coshint DirichletEta DirichletWindow EllipticK=ellipk Erfi EulerPhi=totient
      1-1 ExpIntegralEi=ei Factorial2 FlatTopWindow FractionalPart FresnelC FresnelS GaussianWindow
      1-1 Gudermannian HammingWindow HannWindow Haversine Hyperfactorial InverseErf=erfinv
      1-1 InverseErfc=erfcinv InverseGudermannian InverseHaversine KleinInvariantJ LogIntegral=li=logint
      1-1 LogisticSigmoid=sigmoid=expit MoebiusMu NuttallWindow ParzenWindow Prime PrimePi Ramp RealAbs
      1-1 RealSign SinIntegral=si=sinint SinhIntegral=shi=sinhint Subfactorial TukeyWindow UnitTriangle
      1-2 BernoulliB=bernoulli EllipticE=ellipe Fibonacci HarmonicNumber=harmonic LucasL=lucas
      1-2 PolyGamma=digamma ProductLog=lambertw Zeta
      1-3 Clip
      2-2 ArithmeticGeometricMean=agm BesselJZero BesselYZero Binomial=nchoosek CarlsonRC EllipticF
      2-2 Erf ExpIntegralE=expint FactorialPower GCD HankelH1=hankel1 HankelH2=hankel2 HurwitzZeta
      2-2 Hypergeometric0F1=hyp0f1 InverseJacobiCD InverseJacobiCN InverseJacobiDN InverseJacobiSC
      2-2 InverseJacobiSD InverseJacobiSN JacobiAmplitude JacobiCD JacobiCN JacobiDN JacobiSC JacobiSD
      2-2 JacobiSN LCM LegendreQ Pochhammer=risingfactorial Quotient SphericalBesselJ SphericalBesselY
      2-2 SphericalHankelH1 SphericalHankelH2 StruveH StruveL Surd=nthroot=real_root WeierstrassP WeierstrassPPrime
      2-3 Beta EllipticPi EllipticTheta Gamma=uppergamma GammaRegularized InverseGammaRegularized
      2-3 PolyLog
      2-9 Multinomial
      3-3 BernsteinBasis BetaRegularized CarlsonRD CarlsonRF CarlsonRG
      3-3 Hypergeometric1F1=hyp1f1 HypergeometricPFQ=hyper HypergeometricU=hyperu InverseBetaRegularized
      3-3 WhittakerM WhittakerW
      4-4 CarlsonRJ Hypergeometric2F1=hyp2f1 Hypergeometric2F1Regularized
      """;

  /** The calls that {@link Application} builds itself. */
  private static final Set<String> FORMS =
      Set.of(
          "sqrt",
          "pow",
          "power",
          "root",
          "rational",
          "eq",
          "ne",
          "if",
          "where",
          "unitstep",
          "diff",
          "derivative",
          "d");

  /** Function names that are as common as names of variables, in lower case. */
  private static final Set<String> VARIABLES =
      Set.of(
          "gamma", "γ", "zeta", "beta", "d", "ne", "eq", "if", "power", "re", "im", "chi", "ci",
          "si", "li", "ei", "angle", "ramp", "mod", "min", "max");

  /**
   * Short names that are functions in these spellings only: Γ is the gamma function but γ is not,
   * and EI and Li are more often a beam's stiffness and an inductance than ei and li.
   */
  private static final Set<String> ONLY_AS =
      Set.of("Γ", "D", "Ci", "ci", "Si", "si", "Ei", "ei", "li", "Chi", "Eq", "Ne");

  private static final Map<String, Term> CONSTANTS =
      Map.of(
          "pi", Const.PI,
          "inf", Const.INFINITY,
          "infinity", Const.INFINITY,
          "oo", Const.INFINITY,
          "nan", Const.UNDEFINED,
          "true", Num.ONE,
          "false", Num.ZERO);

  private static final Map<String, List<Meaning>> MEANINGS = new HashMap<>();
  private static final List<String> ALL = new ArrayList<>(List.of("sqrt", "diff"));
  private static final Map<Foreign, Integer> FOREIGN = new LinkedHashMap<>();

  private record Meaning(Head head, int fewest, int most) {}

  static {
    for (Fn fn : Fn.values()) {
      if (!fn.isOperator()) {
        add(fn.spellings(), new Meaning(fn, fn.fewestArguments(), fn.mostArguments()));
      }
    }
    for (String row : SYMJA_FUNCTIONS.lines().toList()) {
      for (String entry : row.substring(4).split(" ", -1)) {
        List<String> names = List.of(entry.split("=", -1));
        Foreign head = new Foreign(names.get(0));
        add(names, new Meaning(head, row.charAt(0) - '0', row.charAt(2) - '0'));
        FOREIGN.put(head, row.charAt(0) - '0');
      }
    }
  }

  private FunctionNames() {}

  /** The Symja functions that a formula may call, each with its least number of arguments. */
  public static Map<Foreign, Integer> foreign() {
    return Map.copyOf(FOREIGN);
  }

  static List<String> all() {
    return List.copyOf(ALL);
  }

  static @Nullable Term constant(String name) {
    return switch (name) {
      case "Degree" -> Terms.DEGREE;
      case "EulerGamma" -> Terms.EULER_GAMMA;
      case "GoldenRatio" -> Terms.GOLDEN_RATIO;
      default -> CONSTANTS.get(name.toLowerCase(Locale.ROOT));
    };
  }

  static boolean isFunction(String name) {
    return (ONLY_AS.contains(name) || ONLY_AS.stream().noneMatch(name::equalsIgnoreCase))
        && (MEANINGS.containsKey(key(name))
            || FORMS.contains(key(name))
            || Shorthands.arity(name) > 0);
  }

  static boolean isAlsoVariable(String name) {
    return VARIABLES.contains(key(name));
  }

  static boolean takesOne(String name) {
    return find(name, 1) != null;
  }

  static @Nullable Head find(String name, int arguments) {
    for (Meaning meaning : MEANINGS.getOrDefault(key(name), List.of())) {
      if (meaning.fewest <= arguments && arguments <= meaning.most) {
        return meaning.head;
      }
    }
    return null;
  }

  static String describeArity(String name) {
    List<Meaning> meanings = MEANINGS.getOrDefault(key(name), List.of());
    int fewest = meanings.get(0).fewest;
    int most = meanings.get(meanings.size() - 1).most;
    String upTo = most == fewest ? "" : most == Fn.MANY ? " or more" : " to " + most;
    return fewest + upTo + (most == 1 ? " argument" : " arguments");
  }

  private static void add(List<String> names, Meaning meaning) {
    for (String name : names) {
      MEANINGS.computeIfAbsent(key(name), unused -> new ArrayList<>()).add(meaning);
      ALL.add(name);
    }
  }

  /** Case and underscores do not count, so that SymPy's elliptic_k is Symja's EllipticK. */
  static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.length() > 7 ? lower.replace("_", "") : lower;
  }
}
