package dev.nerode.kind.sets.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Commands;
import dev.nerode.syntax.plain.Respelling;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A formula with its LaTeX and its raised and lowered signs spelled plainly. Unlike other typed
 * text it keeps its subscripts, since {@code w_1} is not {@code w} and then 1.
 */
final class PlainFormula {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿᵀᴺᴹᴷᴾꜝ";
  private static final String RAISED_PLAIN = "0123456789+-()abcdefghijklmnoprstuvwxyzRTNMKP!";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
  private static final String LOWERED_PLAIN = "0123456789aehijklmnoprstuvx";

  /** Signs that other typed text spells otherwise, or not at all; and then how they are here. */
  private static final String SIGNS = "≡⇒⟹∣⩽⩾≦≧∊⋅×÷⋃⋂";

  private static final String SIGNS_PLAIN = "≡⇒⇒|≤≥≤≥∈··/∪∩";

  /** Each command, and what it shows; a ? stands for an argument. */
  private static final String COMMANDS =
      "frac=((?)/(?)) dfrac=((?)/(?)) tfrac=((?)/(?)) overline=¬(?) pmod=(mod~?) set={?} abs=|?|"
          + " bmod=~mod~ mod=~mod~ min=~min max=~max gcd=~gcd equiv=≡ land=∧ wedge=∧ implies=⇒"
          + " Rightarrow=⇒ geqslant=≥ leqslant=≤ lvert=| rvert=| lfloor=⌊ rfloor=⌋ lceil=⌈"
          + " rceil=⌉ ell=ℓ div=/ not=~not~ N=N backslash=∖ ";

  private final String typed;
  private final Alphabet alphabet;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> origins = new ArrayList<>();

  /** For each open group, what its end shows. A ? in that awaits a further argument. */
  private final Deque<String> closers = new ArrayDeque<>();

  /** Whether sets have the braces \{ and \}, so that bare ones only group. */
  private final boolean isLatex;

  private int at;

  PlainFormula(String typed, Alphabet alphabet) {
    this.typed = typed;
    this.alphabet = alphabet;
    isLatex = typed.contains("\\}") || typed.contains("\\rbrace");
    while (at < typed.length()) {
      read();
    }
    origins.add(typed.length());
  }

  String text() {
    return text.toString();
  }

  /** Where a character of the {@link #text} was typed. */
  Place place(int index) {
    return Place.in(typed, origins.get(index));
  }

  private void read() {
    int c = typed.codePointAt(at);
    String sign = Alphabet.text(c);
    if (c == '\'' && typed.startsWith("'", at + 2) && alphabet.uses(typed.charAt(at + 1))) {
      show(typed.substring(at, at + 3), 3);
    } else if (c == '\\') {
      backslash();
    } else if (c == '{') {
      boolean isScript = text.toString().trim().endsWith("^") || text.toString().endsWith("_");
      open(isScript || isLatex ? "(?)" : "{?}");
    } else if (c == '}' && !closers.isEmpty()) {
      replace(1, closers.pop());
    } else if (alphabet.uses(c)) {
      show(sign, sign.length());
    } else if (RAISED.contains(sign)) {
      script("^", RAISED, RAISED_PLAIN);
    } else if (LOWERED.contains(sign)) {
      script("_", LOWERED, LOWERED_PLAIN);
    } else if (c == '$' || c == '`' || c == '~' || Notation.isSpace(c)) {
      show(" ", 1);
    } else {
      show(
          SIGNS.contains(sign) ? "" + SIGNS_PLAIN.charAt(SIGNS.indexOf(sign)) : Respelling.of(c),
          sign.length());
    }
  }

  private void script(String mark, String signs, String plain) {
    show(mark + "(", 0);
    while (at < typed.length() && signs.indexOf(typed.charAt(at)) >= 0) {
      char next = plain.charAt(signs.indexOf(typed.charAt(at)));
      // Unicode has no second level, so aⁿ² is all that can be typed for a to the n².
      boolean isRaisedAgain =
          mark.equals("^")
              && Character.isDigit(next)
              && Character.isLetter(text.charAt(text.length() - 1));
      show((isRaisedAgain ? "^" : "") + next, 1);
    }
    show(")", 0);
  }

  private void backslash() {
    int end = at + 1;
    while (end < typed.length()
        && typed.charAt(end) < 0x80
        && Character.isLetter(typed.charAt(end))) {
      end++;
    }
    String name = typed.substring(at + 1, end);
    if (name.isEmpty()) {
      char next = end < typed.length() ? typed.charAt(end) : ' ';
      boolean subtracts = !isLatex && (next == ' ' || next == '{');
      show(
          subtracts ? "∖" : " ,;:!\\()[]".indexOf(next) >= 0 ? " " : "" + next,
          subtracts || end == typed.length() ? 1 : 2);
      return;
    }
    int own = (" " + COMMANDS).indexOf(" " + name + "=");
    String shown =
        own < 0
            ? Optional.ofNullable(Commands.shown(name))
                .map(sign -> sign.replace("∗", "*"))
                .orElse(null)
            : COMMANDS
                .substring(own + name.length() + 1, COMMANDS.indexOf(' ', own))
                .replace('~', ' ');
    if (shown == null) {
      throw new InputException(
          FormulaScanner.CODE,
          "The command "
              + Notation.quoted("\\" + name)
              + " is not part of set notation. Write this in plain signs.",
          Place.in(typed, at));
    }
    replace(end - at, shown.isEmpty() && typed.startsWith("{", end) ? " ? " : shown);
  }

  /** Shows a template in the place of so many characters. */
  private void replace(int length, String template) {
    int from = origins.size();
    int start = at;
    at += length;
    open(template);
    origins.subList(from, origins.size()).replaceAll(origin -> start);
  }

  /** Shows a template up to its next argument, which is a group or one character. */
  private void open(String template) {
    String rest = template;
    for (int argument = rest.indexOf('?'); argument >= 0; argument = rest.indexOf('?')) {
      show(rest.substring(0, argument), 0);
      rest = rest.substring(argument + 1);
      while (typed.startsWith(" ", at)) {
        at++;
      }
      if (typed.startsWith("{", at)) {
        at++;
        closers.push(rest);
        return;
      }
      show(typed.substring(at, Math.min(at + 1, typed.length())), at < typed.length() ? 1 : 0);
    }
    show(rest, 0);
  }

  private void show(String plain, int typedLength) {
    text.append(plain);
    origins.addAll(Collections.nCopies(plain.length(), at));
    at += typedLength;
  }
}
