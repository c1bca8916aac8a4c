package dev.nerode.kind.regular.lexer;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The parsed rules of a file, with no name that leads back to itself.
 *
 * @param tokens in the order that settles ties: keywords and punctuation, then as written
 */
record RuleSet(Map<String, Expression> definitions, List<Expression> tokens) {
  private static final int NAMES_SHOWN = 6;

  /** Reads the rules, and throws if the findings then hold an error. */
  static RuleSet read(String text, RuleFaults findings, Budget budget) {
    List<Rule> rules = RuleReader.read(text, findings);
    Set<String> names = definedNames(rules, findings);
    UndefinedNames undefined = new UndefinedNames(rules, names, findings);
    RuleSet set = new RuleSet(new LinkedHashMap<>(), new ArrayList<>());
    for (Rule rule : rules) {
      if (rule.kind() == Rule.Kind.LITERAL) {
        budget.spend((long) Lexer.STEPS_PER_PART * rule.name().length());
        set.tokens.add(Expression.literal(rule));
      }
    }
    for (Rule rule : rules) {
      if (rule.kind() != Rule.Kind.LITERAL) {
        List<Piece> pieces = PieceScanner.scan(rule, names, findings, budget);
        ForeignHabits.check(rule, pieces, names, findings);
        undefined.check(rule, pieces);
        set.add(Expression.parse(rule, pieces, findings));
      }
    }
    set.findCircles(findings);
    findings.throwErrors();
    if (set.tokens.isEmpty()) {
      throw new InputException(
          "no-tokens",
          "There is no token in these rules. Add one with a colon, as in `number: 0-9+`; a line"
              + " with = only defines a name.");
    }
    return set;
  }

  private static Set<String> definedNames(List<Rule> rules, RuleFaults findings) {
    Map<String, Rule> first = new LinkedHashMap<>();
    for (Rule rule : rules) {
      Rule earlier =
          rule.kind() == Rule.Kind.DEFINITION ? first.putIfAbsent(rule.name(), rule) : null;
      if (earlier != null) {
        findings.error(
            "defined-twice",
            Notation.quoted(rule.name())
                + " is already defined on line "
                + earlier.line().line()
                + ". Rename one, or join the two with `|`.",
            rule.line());
      }
    }
    return first.keySet();
  }

  private void add(Expression expression) {
    if (expression.rule().kind() == Rule.Kind.TOKEN) {
      tokens.add(expression);
    } else {
      definitions.putIfAbsent(expression.rule().name(), expression);
    }
  }

  /** The definition that a name in an expression stands for. */
  Expression definition(Piece name, Expression user) {
    return Objects.requireNonNull(definitions.get(name.text(user.rule())));
  }

  /** A depth-first search: a name that is met again while on the path closes a circle. */
  private void findCircles(RuleFaults findings) {
    Set<String> seen = new HashSet<>();
    Set<String> onPath = new HashSet<>();
    List<Expression> path = new ArrayList<>();
    Deque<Iterator<Piece>> unvisited = new ArrayDeque<>();
    for (Expression root : definitions.values()) {
      Expression next = root;
      while (next != null || !path.isEmpty()) {
        if (next != null && seen.add(next.rule().name())) {
          onPath.add(next.rule().name());
          path.add(next);
          unvisited.push(next.names().iterator());
        }
        next = null;
        if (path.isEmpty()) {
          break;
        }
        Expression last = path.get(path.size() - 1);
        if (!unvisited.getFirst().hasNext()) {
          onPath.remove(path.remove(path.size() - 1).rule().name());
          unvisited.pop();
          continue;
        }
        Piece name = unvisited.getFirst().next();
        next = definition(name, last);
        if (onPath.contains(next.rule().name())) {
          reportCircle(path, name, findings);
        }
      }
    }
  }

  private static void reportCircle(List<Expression> path, Piece closing, RuleFaults findings) {
    Rule rule = path.get(path.size() - 1).rule();
    List<String> names = path.stream().map(step -> step.rule().name()).toList();
    List<String> between =
        names.subList(names.indexOf(closing.text(rule)), names.size() - 1).stream()
            .map(Notation::quoted)
            .toList();
    findings.error(
        "circular-name",
        Notation.quoted(rule.name())
            + " is defined in terms of itself"
            + (between.isEmpty() ? "" : ", through " + English.some(between, NAMES_SHOWN))
            + ". Use `*` or `+` to repeat, or a backslash before letters that are not a name.",
        rule.at(closing.start()));
  }
}
