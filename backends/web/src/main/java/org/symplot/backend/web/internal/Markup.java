package org.symplot.backend.web.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.symplot.mark.Label;

/**
 * Labels in the little HTML that Plotly and the page both read: italics, superscripts and
 * subscripts. All text is escaped. LaTeX that this cannot express gives way to the plain text.
 */
final class Markup {
  private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|\\\\.|.", Pattern.DOTALL);
  private static final int LONGEST = 2000;

  private static final Map<String, String> SIGNS =
      Pattern.compile("(\\S+) (\\S)")
          .matcher(
              "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ"
                  + " lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ"
                  + " psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ"
                  + " Omega Ω infty ∞ cdot · times × partial ∂ nabla ∇ circ ∘ int ∫ sum ∑ lfloor ⌊"
                  + " rfloor ⌋ lceil ⌈ rceil ⌉ neg ¬ lnot ¬ angle ∠ { { } } _ _ % % $ $ # # & &"
                  + " le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ land ∧ lor ∨ wedge ∧ vee ∨ pm ± approx ≈")
          .results()
          .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));

  private static final Pattern FUNCTION =
      Pattern.compile("(arc)?(sin|cos|tan|cot|sec|csc)h?|exp|ln|log|arg|min|max|det|Re|Im");

  private final Deque<String> tokens;
  private boolean lost;

  private Markup(String latex) {
    tokens =
        TOKEN
            .matcher(latex)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  static String of(Label label) {
    Optional<String> latex = label.latex().filter(text -> text.length() <= LONGEST);
    if (latex.isPresent()) {
      Markup reader = new Markup(latex.get());
      String markup = reader.group(false);
      if (!reader.lost && reader.tokens.isEmpty()) {
        return markup.replace("</i><i>", "");
      }
    }
    return escaped(label.text()).replace("\n", "<br>");
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Up to the closing brace, which is left. */
  private String group(boolean upright) {
    StringBuilder markup = new StringBuilder();
    while (!tokens.isEmpty() && !"}".equals(tokens.peek())) {
      markup.append(item(upright));
    }
    return markup.toString();
  }

  private String item(boolean upright) {
    String token = tokens.poll();
    if (token == null) {
      lost = true;
      return "";
    }
    return switch (token) {
      case "{" -> {
        String inner = group(upright);
        lost |= tokens.poll() == null;
        yield inner;
      }
      case "^" -> "<sup>" + item(upright) + "</sup>";
      case "_" -> "<sub>" + item(upright) + "</sub>";
      case "-" -> upright ? "-" : "−";
      default ->
          token.startsWith("\\")
              ? command(token.substring(1))
              : !upright && Character.isLetter(token.charAt(0))
                  ? "<i>" + token + "</i>"
                  : escaped(token);
    };
  }

  private String command(String name) {
    return switch (name) {
      case "left", "right", "!" -> "";
      case ",", ";", " ", "quad" -> " ";
      case "text", "mathrm", "operatorname" -> item(true);
      case "mathit" -> item(false);
      case "frac" -> bracketed(item(false)) + "/" + bracketed(item(false));
      case "sqrt" -> {
        lost |= "[".equals(tokens.peek());
        yield "√" + bracketed(item(false));
      }
      default -> {
        String known = SIGNS.getOrDefault(name, name);
        lost |= !SIGNS.containsKey(name) && !FUNCTION.matcher(name).matches();
        yield escaped(known);
      }
    };
  }

  /** In brackets, unless it is one number or one symbol, with any scripts. */
  private static String bracketed(String markup) {
    String bare = markup.replaceAll("<(su[pb])>.*?</\\1>", "").replaceAll("</?i>", "").strip();
    return bare.matches("[\\d.]+|.") ? markup : "(" + markup + ")";
  }
}
