package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Caption;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Declarations;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A definition written out: the parts, and rules such as "δ(q0, a) = q1", "q0 -a-> q1" or, as in
 * the older files of David Doty's simulator, "q0,a -> q1;".
 */
public final class TransitionListFormat implements DrawingFormat {
  private static final List<String> ARROWS = List.of("-->", "->", "–>", "=>", "→", "⟶", "↦", "=");

  private static final List<String> BEFORE_LABEL =
      List.of(" on input ", " on symbol ", " on ", " with ", " reading ", " via ", ":");

  private record Rule(String from, String label, String to, Place place) {}

  @Override
  public String name() {
    return "transition list";
  }

  @Override
  public boolean recognises(Source source) {
    if (source.text().contains("start_state")
        && Declarations.in(source.lines()).size() >= 4
        && !source.text().contains("start_state:")) {
      return source.text().contains("=");
    }
    List<Line> others = statements(source).stream().filter(line -> !declares(line)).toList();
    long rules = others.stream().filter(line -> rule(line).isPresent()).count();
    List<Declaration> declarations = Declarations.in(source.lines());
    Alphabet alphabet = source.alphabet();
    if (alphabet != null
        && alphabet.hasNames()
        && declarations.stream().allMatch(said -> said.part() == Part.ALPHABET)) {
      // Names are listed above tables too, and above an expression such as "coin push coin".
      return rules > 1 && 2 * rules > others.size();
    }
    return source.lines().size() > 1
        && 2 * rules > others.size() - (rules > 0 && !declarations.isEmpty() ? 1 : 0);
  }

  @Override
  public Sketch read(Source source) {
    if (source.text().contains("tape_alphabet_extra")) {
      throw WrongMachine.named(WrongMachine.TURING, "Hand in a DFA or an NFA.");
    }
    List<Line> statements = statements(source);
    List<Declaration> declarations = new ArrayList<>(Declarations.in(statements));
    for (Line line : statements) {
      Caption.declarations(line).stream()
          .filter(said -> said.part() == Part.STATES || said.part() == Part.ALPHABET)
          .forEach(declarations::add);
    }
    Sketch sketch = new Sketch(source);
    TypedNames names = new TypedNames(sketch);
    Declarations.addStates(declarations, names);
    boolean closed =
        declarations.stream().anyMatch(declaration -> declaration.part() == Part.STATES);
    List<Rule> rules = rules(statements);
    if (!closed) {
      rules.forEach(rule -> names.mention(rule.from()));
    }
    for (Rule rule : rules) {
      for (String to : names.in(rule.to())) {
        sketch.addArrow(
            names.known(rule.from()), rule.label(), closed ? to : names.mention(to), rule.place());
      }
    }
    Declarations.apply(declarations, names, sketch);
    Remarks remarks = new Remarks(source, sketch, names);
    remarks.apply(rules.isEmpty() ? 0 : rules.get(0).place().line());
    Map<String, Place> typed = new LinkedHashMap<>();
    for (Rule rule : rules) {
      typed.putIfAbsent(rule.from(), rule.place());
      typed.putIfAbsent(rule.to(), rule.place());
    }
    remarks.checkMarks(typed);
    remarks.expectAccepting(List.of(), "Add a line such as 'accept: q1, q2'.");
    return sketch.finish("Add a line such as 'start: q0'.");
  }

  private static boolean declares(Line line) {
    return Declaration.on(line).isPresent() || Caption.isUnderstood(line);
  }

  /** The rules. Other text may only stand above them all, as a title. */
  private static List<Rule> rules(List<Line> statements) {
    List<Rule> rules = new ArrayList<>();
    for (Line line : statements) {
      boolean declares = declares(line);
      Optional<Rule> rule = declares ? Optional.empty() : rule(line);
      rule.ifPresent(rules::add);
      boolean isTitle = rules.isEmpty() && (arrowIn(line.text()) < 0 || line.text().contains("(Q"));
      if (rule.isEmpty() && !declares && !isTitle) {
        throw new InputException(
            "wrong-shape",
            "This is not a transition. Write one on each line, as in δ(q0, a) = q1.",
            line.place(0));
      }
    }
    return rules;
  }

  /** The text without comments, cut at semicolons, with a set that spans lines made one. */
  private static List<Line> statements(Source source) {
    List<Line> statements = new ArrayList<>();
    List<Line> lines = Triples.asRules(source.lines(), source.alphabet());
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      StringBuilder text = new StringBuilder(withoutComment(line));
      Declaration declaration = Declaration.on(new Line(0, text.toString())).orElse(null);
      if (declaration != null && opensTriples(declaration, lines, i)) {
        for (int depth = nesting(text); depth > 0 && i + 1 < lines.size(); ) {
          String more = withoutComment(lines.get(++i));
          depth += nesting(more);
          text.append(' ').append(more);
        }
        String set =
            text.substring(
                text.indexOf("{"), Math.max(text.lastIndexOf("}"), text.indexOf("{")) + 1);
        statements.addAll(Triples.inSet(new Line(line.number(), set)));
        text.delete(0, text.indexOf("{") + set.length());
      } else if (declaration != null && declaration.part() == Part.TRANSITIONS) {
        boolean signature = declaration.value().contains("×");
        text.delete(0, signature ? text.length() : declaration.place().column() - 1);
        text.delete(0, declaration.value().isEmpty() ? text.length() : 0);
      } else if (declaration != null && text.lastIndexOf("{") > text.lastIndexOf("}")) {
        for (String more = "";
            !more.contains("}") && i + 1 < lines.size();
            text.append(' ').append(more)) {
          more = withoutComment(lines.get(++i));
        }
      }
      for (String piece : pieces(text.toString())) {
        statements.add(new Line(line.number(), piece));
      }
      TreeLimits.require(0, statements.size());
    }
    return statements;
  }

  /** Whether a line begins "Δ = {(p,a,q), …", perhaps with the first triple on the next. */
  private static boolean opensTriples(Declaration declaration, List<Line> lines, int at) {
    String next = at + 1 < lines.size() ? lines.get(at + 1).trimmed() : "";
    String set = (declaration.value() + next).replace(" ", "");
    return declaration.part() == Part.TRANSITIONS
        && declaration.value().startsWith("{")
        && set.startsWith("{(")
        && arrowIn(declaration.value().length() > 1 ? declaration.value() : next) < 0;
  }

  private static int nesting(CharSequence text) {
    return text.toString().chars().map(c -> NameSets.nesting((char) c)).sum();
  }

  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    for (int at = 0, from = 0, depth = 0; at <= text.length(); at++) {
      depth += at < text.length() ? NameSets.nesting(text.charAt(at)) : 0;
      if (at == text.length()
          || (depth <= 0 && (text.charAt(at) == ';' || text.startsWith("δ(", at + 1)))) {
        String piece = Notation.trimmed(text.substring(from, at));
        if (piece.length() > 1) {
          pieces.add(
              piece.endsWith(",") || piece.endsWith(".")
                  ? piece.substring(0, piece.length() - 1)
                  : piece);
          TreeLimits.require(0, pieces.size());
        }
        from = at + 1;
      }
    }
    return pieces;
  }

  private static String withoutComment(Line line) {
    int comment = line.text().indexOf("//");
    return comment < 0 ? line.text() : line.text().substring(0, comment);
  }

  private static Optional<Rule> rule(Line line) {
    String text = line.text().startsWith("- ") ? line.text().substring(2) : line.text();
    int arrow = arrowIn(text);
    if (arrow < 0) {
      return Optional.empty();
    }
    String sign =
        ARROWS.stream().filter(known -> text.startsWith(known, arrow)).findFirst().orElse("");
    String left = Notation.trimmed(text.substring(0, arrow));
    String to = Notation.trimmed(text.substring(arrow + sign.length()));
    Optional<Rule> labelLast = sign.equals("=") ? Optional.empty() : labelLast(left, to, line);
    if (labelLast.isPresent()) {
      return labelLast;
    }
    int open = left.indexOf('(');
    boolean applied =
        open >= 0
            && left.endsWith(")")
            && List.of("", "δ", "d", "delta", "\\delta").contains(left.substring(0, open).strip());
    String pair = applied ? left.substring(open + 1, left.length() - 1) : left;
    int cut = cutIn(pair, sign.startsWith("-") && !applied);
    if (cut <= 0
        || to.isEmpty()
        || arrowIn(to) >= 0
        || to.startsWith(",")
        || pair.substring(0, cut).contains(":")
        || pair.startsWith("\"")) {
      return Optional.empty();
    }
    int label = cut + (pair.startsWith("--", cut) ? 2 : 1);
    return Optional.of(
        new Rule(
            Notation.trimmed(pair.substring(0, cut)),
            Notation.trimmed(pair.substring(label)),
            to,
            Place.line(line.number())));
  }

  /** The rule "p -> q on a", from the two sides of its arrow. */
  private static Optional<Rule> labelLast(String from, String rest, Line line) {
    for (String link : BEFORE_LABEL) {
      int at = rest.indexOf(link);
      String label = at > 0 ? Notation.trimmed(rest.substring(at + link.length())) : "";
      boolean oneState = NameSets.isBracketed(from) || NameSets.members(from).size() == 1;
      // In YAML, an arrow may be part of a name: "p->q": {a: r}.
      boolean isYaml =
          from.contains(":")
              || from.startsWith("\"")
              || from.startsWith("'")
              || label.contains(": ");
      if (!label.isEmpty() && oneState && !isYaml && arrowIn(rest) < 0) {
        if (link.length() > 1 && label.contains(link)) {
          throw new InputException(
              "wrong-shape",
              "This line has several transitions. Write one on each line, as in p -> q on a.",
              Place.line(line.number()));
        }
        String to = asList(Notation.trimmed(rest.substring(0, at)));
        return Optional.of(new Rule(from, asList(label), to, Place.line(line.number())));
      }
    }
    return Optional.empty();
  }

  private static String asList(String words) {
    return words.replace(" or ", ",").replace(" and ", ",");
  }

  /** Where the state ends: at the first comma outside brackets, or an arrow's first dash. */
  private static int cutIn(String pair, boolean mayBeInArrow) {
    for (int at = 0, depth = 0; at < pair.length(); at++) {
      depth += NameSets.nesting(pair.charAt(at));
      if (depth == 0 && (pair.charAt(at) == ',' || (mayBeInArrow && pair.charAt(at) == '-'))) {
        return at;
      }
    }
    return -1;
  }

  private static int arrowIn(String text) {
    for (int at = 0; at < text.length(); at++) {
      for (String arrow : ARROWS) {
        if (text.startsWith(arrow, at)) {
          return at;
        }
      }
    }
    return -1;
  }
}
