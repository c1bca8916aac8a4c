package dev.nerode.syntax.latex;

import dev.nerode.syntax.tree.Entities;
import dev.nerode.text.Alphabet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One ASCII spelling for each character beyond ASCII. It needs no package, may stand in text and in
 * maths, and belongs to no other character, so it can be read back. Its doubled braces set it apart
 * from what people type.
 */
final class LatexSigns {
  static final String MATHS = "\\ensuremath{{";
  static final String TEXT = "\\mbox{{";

  private static final String CODE = "[U+";

  /** Each sign, followed at once by its command. */
  private static final String MATHS_SIGNS =
      """
      α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda
      μ\\mu ν\\nu ξ\\xi ο\\mathit{o} π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi
      ψ\\psi ω\\omega ϵ\\epsilon ϑ\\vartheta ϕ\\phi ϖ\\varpi ϱ\\varrho ά\\acute\\alpha έ\\acute\\varepsilon
      ή\\acute\\eta ί\\acute\\iota ό\\acute{\\mathit{o}} ύ\\acute\\upsilon ώ\\acute\\omega Γ\\Gamma Δ\\Delta
      Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega ɛ{\\varepsilon} µ{\\mu}
      ′' ″'' ‴''' ∅\\emptyset ∈\\in ∉\\notin ∋\\ni ∪\\cup ∩\\cap ⊂\\subset ⊃\\supset ⊆\\subseteq
      ⊇\\supseteq ∖\\setminus ⊎\\uplus ⊔\\sqcup ⊓\\sqcap ×\\times ÷\\div ±\\pm ·\\cdot ⋅{\\cdot} ∘\\circ
      •\\bullet ∗\\ast ⋆\\star −- ⊕\\oplus ⊗\\otimes ≤\\leq ≥\\geq ≠\\neq ≡\\equiv ≢\\not\\equiv ≈\\approx
      ∼\\sim ≅\\cong ∣\\mid ¬\\neg ∧\\wedge ∨\\vee ∀\\forall ∃\\exists ⊥\\bot ⊤\\top ⊢\\vdash ⊣\\dashv
      ⊨\\models ∞\\infty ∑\\sum ∏\\prod √\\surd ℓ\\ell ℵ\\aleph ⟨\\langle ⟩\\rangle ⌊\\lfloor ⌋\\rfloor
      ⌈\\lceil ⌉\\rceil →\\rightarrow ←\\leftarrow ↔\\leftrightarrow ↑\\uparrow ↓\\downarrow ↦\\mapsto
      ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow ⟶\\longrightarrow …\\ldots ⋯\\cdots △\\triangle
      ▷\\triangleright ◁\\triangleleft ◇\\diamond ♠\\spadesuit ♣\\clubsuit ♡\\heartsuit ♢\\diamondsuit
      ♯\\sharp °^\\circ ℕ\\mathbf{N} ℤ\\mathbf{Z} ℚ\\mathbf{Q} ℝ\\mathbf{R} ℒ\\mathcal{L} 𝒫\\mathcal{P}
      «\\ll »\\gg
      """;

  private static final String TEXT_SIGNS =
      """
      ß\\ss æ\\ae Æ\\AE œ\\oe Œ\\OE ø\\o Ø\\O ł\\l Ł\\L ı\\i ‘` ’' “`` ”'' „,, –\\textendash —\\textemdash ¡!` ¿?` §\\S ¶\\P
      †\\dag ‡\\ddag £\\pounds ©\\copyright €\\texteuro ␣\\textvisiblespace ª\\textordfeminine
      º\\textordmasculine ´\\'{} \u00A0~
      """;

  /** A pattern with ? for a letter, the signs that it makes, and their letters. */
  private static final String[][] MATHS_FAMILIES = {
    {"_{?}", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-=()aehijklmnoprstuvx"},
    {"^{?}", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈⁱʲᵏᵐⁿᵖʳᴿᵀ", "0123456789+-=()abcdijkmnprRT"},
    {"\\mathrm{?}", "ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX"}
  };

  private static final String[][] TEXT_FAMILIES = {
    {"\\'{?}", "áćéíĺńóŕśúýźÁĆÉÍĹŃÓŔŚÚÝŹ", "aceilnorsuyzACEILNORSUYZ"},
    {"\\`{?}", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"},
    {"\\^{?}", "âĉêĝĥîôŝûŵŷÂĈÊĜĤÎÔŜÛŴŶ", "aceghiosuwyACEGHIOSUWY"},
    {"\\\"{?}", "äëïöüÿÄËÏÖÜŸ", "aeiouyAEIOUY"},
    {"\\~{?}", "ãẽĩñõũÃẼĨÑÕŨ", "aeinouAEINOU"},
    {"\\={?}", "āēīōūĀĒĪŌŪ", "aeiouAEIOU"},
    {"\\.{?}", "ċėġżĊĖĠİŻ", "cegzCEGIZ"},
    {"\\u{?}", "ăğŭĂĞŬ", "aguAGU"},
    {"\\v{?}", "čďěľňřšťžČĎĚĽŇŘŠŤŽ", "cdelnrstzCDELNRSTZ"},
    {"\\H{?}", "őűŐŰ", "ouOU"},
    {"\\r{?}", "åůÅŮ", "auAU"},
    {"\\c{?}", "çģķļņşţÇĢĶĻŅŞŢ", "cgklnstCGKLNST"},
    // The default fonts have no ogonek and no comma below, so the cedilla stands in.
    {"\\c{{?}}", "ąęįųșțĄĘĮŲȘȚ", "aeiustAEIUST"}
  };

  /** The combining marks from U+0300 on that maths has an accent for. */
  private static final List<String> ACCENTS =
      List.of("grave", "acute", "hat", "tilde", "bar", "overline", "breve", "dot", "ddot");

  /** These two are only looked up in, so their order never shows. */
  private static final Map<String, String> SPELLINGS = new HashMap<>();

  private static final Map<String, String> SIGNS = new HashMap<>();

  static {
    add(MATHS, MATHS_SIGNS, MATHS_FAMILIES);
    add(TEXT, TEXT_SIGNS, TEXT_FAMILIES);
    for (int mark = 0; mark < ACCENTS.size(); mark++) {
      for (char letter = 'A'; letter <= 'z'; letter++) {
        if (Character.isLetter(letter)) {
          add(
              "" + letter + (char) (0x300 + mark),
              MATHS + "\\" + ACCENTS.get(mark) + "{" + letter + "}}}");
        }
      }
    }
  }

  private LatexSigns() {}

  private static void add(String opening, String signs, String[][] families) {
    for (String entry : signs.replace('\n', ' ').split(" ")) {
      int end = entry.offsetByCodePoints(0, 1);
      add(entry.substring(0, end), opening + entry.substring(end) + "}}");
    }
    for (String[] family : families) {
      for (int at = 0; at < family[1].length(); at++) {
        String command = family[0].replace('?', family[2].charAt(at));
        add(family[1].substring(at, at + 1), opening + command + "}}");
      }
    }
  }

  private static void add(String sign, String spelling) {
    SPELLINGS.put(sign, spelling);
    SIGNS.put(spelling, sign);
  }

  /** Whether there is a command for it, be it one character or a letter with a combining mark. */
  static boolean has(String sign) {
    return SPELLINGS.containsKey(sign);
  }

  /** With no command, XeLaTeX and LuaLaTeX get the character itself, and pdfLaTeX its number. */
  static String spelling(String sign) {
    String known = SPELLINGS.get(sign);
    if (known != null) {
      return known;
    }
    int code = sign.codePointAt(0);
    String hex = Integer.toHexString(code).toUpperCase(Locale.ROOT);
    String number = "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    return TEXT + "\\ifdefined\\Umathcode\\symbol{" + code + "}\\else" + CODE + number + "]\\fi}}";
  }

  /** The sign that is spelled exactly so, or null. */
  static @Nullable String sign(String spelling) {
    int from = spelling.indexOf(CODE);
    int to = spelling.indexOf(']');
    if (from < 0 || to < from) {
      return SIGNS.get(spelling);
    }
    int code = Entities.codePoint("#x" + spelling.substring(from + CODE.length(), to));
    return code >= 0xA0 && spelling(Alphabet.text(code)).equals(spelling)
        ? Alphabet.text(code)
        : null;
  }
}
