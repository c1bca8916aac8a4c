package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.Listing.Typed;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A transition as it was typed. Books order its fields in many ways, so it is read in each order
 * that fits, and the whole file decides.
 *
 * @param readings one for each {@link Order} that fits, which may be several transitions
 */
record TypedRule(Map<Order, List<Typed>> readings) {
  private static final int LONGEST_LINE = 1_000;
  private static final List<String> FUNCTIONS = List.of("δ", "d", "Δ", "delta", "∂", "f", "T", "t");

  /** What stands before the label in "p -> q: a/X,R". */
  private static final Pattern BETWEEN =
      Pattern.compile(
          "([^ ,]{1,40}?) *(?:-->|->|→|=>| to ) *([^ ,:]{1,40})(?: *:| on | +(?=[^ ]+ ?[/;→,-]))");

  /** As in "p: a/X,R -> q". */
  private static final Pattern AROUND =
      Pattern.compile("([^ ,:]{1,40})[:,] *([^ ]+ ?/.+)(?:->|→) *([^ ,]{1,40})");

  /** A label for several tapes between its two states. */
  private static final Pattern COLUMNS =
      Pattern.compile("([^ ,:]{1,40})  +([^ ].*[^ ])  +([^ ,]{1,40})");

  /** An order is ruled out by a fault that counts this much. */
  private static final int GRAVE = 100;

  /** Of what follows the symbol that is read, the usual first; or with the target ahead of that. */
  enum Order {
    TO_WRITE_MOVE,
    WRITE_MOVE_TO,
    TO_MOVE_WRITE,
    WRITE_TO_MOVE,
    MOVE_WRITE_TO,
    TO_READ_WRITE_MOVE
  }

  /** One whose parts are named. */
  static TypedRule of(Typed plain) {
    Map<Order, List<Typed>> readings = new EnumMap<>(Order.class);
    Stream.of(Order.values()).forEach(order -> readings.put(order, List.of(plain)));
    return new TypedRule(readings);
  }

  /**
   * Those of "δ(p, a) = (q, X, R)", "p, a -> q, X, R", "p a X R q", "p -> q: a/X,R" or "p
   * --a/X,R--> q"; nothing for any other line. A rule with no target gives an empty list.
   */
  static Optional<List<TypedRule>> on(String line, Alphabet alphabet) {
    String text = line.strip();
    int remark = Stream.of(" (", " --", " ;", " %").mapToInt(text::lastIndexOf).max().orElse(-1);
    String aside = text.substring(Math.max(0, remark));
    if (remark > 0
        && Listing.isRemark(aside)
        && !RuleReader.hasArrow(aside)
        && !Words.speakOfMarks(aside)
        && Words.in(aside).stream().noneMatch(word -> word.matches("[LR]|.*[0-9]"))) {
      text = text.substring(0, remark).stripTrailing();
    }
    while (text.endsWith(",") || text.endsWith(";") || text.endsWith(".")) {
      text = text.substring(0, text.length() - 1).stripTrailing();
    }
    if (text.length() > LONGEST_LINE) {
      return Optional.empty();
    }
    String whole = text;
    Optional<Typed> labelled =
        labelled(whole).filter(it -> !TapeLabel.in(it.slots().get(0), alphabet, false).isEmpty());
    return labelled
        .map(it -> List.of(of(it)))
        .or(() -> applied(whole, alphabet))
        .or(() -> applied(Listing.withoutRemark(whole), alphabet));
  }

  private static Optional<Typed> labelled(String text) {
    int arrow = Math.max(text.lastIndexOf("->"), text.lastIndexOf("-→"));
    int dash = text.indexOf('-', 1);
    if (dash > 0
        && dash + 2 < arrow
        && !text.startsWith("->", dash)
        && !text.startsWith("-->", dash)) {
      String label =
          text.substring(
              dash + (text.startsWith("--", dash) ? 2 : 1),
              arrow - (text.charAt(arrow - 1) == '-' ? 1 : 0));
      Typed typed =
          new Typed(
              text.substring(0, dash).strip(), List.of(label), text.substring(arrow + 2).strip());
      if (isState(typed.from()) && isState(typed.to())) {
        return Optional.of(typed);
      }
    }
    Matcher around = (text.contains(" | ") ? COLUMNS : AROUND).matcher(text);
    if (around.matches() && isState(around.group(1)) && isState(around.group(3))) {
      return Optional.of(new Typed(around.group(1), List.of(around.group(2)), around.group(3)));
    }
    Matcher ends = BETWEEN.matcher(text);
    return ends.lookingAt() && isState(ends.group(1)) && isState(ends.group(2))
        ? Optional.of(new Typed(ends.group(1), List.of(text.substring(ends.end())), ends.group(2)))
        : Optional.empty();
  }

  private static Optional<List<TypedRule>> applied(String text, Alphabet alphabet) {
    int open = text.indexOf('(');
    boolean named =
        open > 0 && FUNCTIONS.contains(text.substring(0, open).strip()) && text.contains(",");
    int mark = text.startsWith("→") ? 1 : text.startsWith("->") ? 2 : 0;
    Tokens tokens = Tokens.of(text.substring(named ? open : mark), alphabet);
    List<String> fields = tokens.fields();
    if (tokens.size() < 2) {
      return Optional.empty();
    }
    String from = text.substring(0, mark) + fields.get(0);
    int arrow = tokens.signs().indexOf('→', 1);
    if (arrow < 0 && tokens.size() == 5) {
      return of(from, fields.subList(1, 2), fields.subList(2, 5), true, alphabet).map(List::of);
    } else if (arrow < 0 || tokens.signs().charAt(0) == '→') {
      return named && text.endsWith("{}") ? Optional.of(List.of()) : Optional.empty();
    }
    List<String> rest = fields.subList(arrow + 1, fields.size());
    return rest.size() == 1 && (NameSets.isNothing(rest.get(0)) || rest.get(0).equals("undefined"))
        ? Optional.of(List.<TypedRule>of()).filter(none -> named)
        : of(from, fields.subList(1, arrow + 1), rest, false, alphabet).map(List::of);
  }

  /**
   * The rule that goes to one target or several, if any order fits.
   *
   * @param bare whether it is five fields in a row, of which the second may be the target
   */
  static Optional<TypedRule> of(
      String from, List<String> reads, List<String> rest, boolean bare, Alphabet alphabet) {
    if (rest.size() == 1 && Halting.isNamed(rest.get(0))) {
      return isState(from) && reads.size() == 1
          ? Optional.of(of(new Typed(from, List.of(reads.get(0), "", "S"), rest.get(0))))
          : Optional.empty();
    }
    int full = 1 + 2 * reads.size();
    int each = rest.size() % full == 0 ? full : rest.size() == 2 ? 2 : 3;
    Map<Order, List<Typed>> readings = new EnumMap<>(Order.class);
    for (Order order : Order.values()) {
      List<Typed> typed = new ArrayList<>();
      for (int at = 0;
          at + each <= rest.size() && (bare || order != Order.TO_READ_WRITE_MOVE);
          at += each) {
        read(from, reads, rest.subList(at, at + each), order, alphabet).ifPresent(typed::add);
      }
      if (!typed.isEmpty() && typed.size() * each == rest.size()) {
        readings.put(order, typed);
      }
    }
    return readings.isEmpty() ? Optional.empty() : Optional.of(new TypedRule(readings));
  }

  private static Optional<Typed> read(
      String from, List<String> reads, List<String> target, Order order, Alphabet alphabet) {
    List<String> does = new ArrayList<>(target);
    String second =
        does.remove(
            switch (order) {
              case WRITE_MOVE_TO, MOVE_WRITE_TO -> does.size() - 1;
              case WRITE_TO_MOVE -> does.size() / 2 - (does.size() == 2 ? 1 : 0);
              default -> 0;
            });
    if (order == Order.TO_MOVE_WRITE || order == Order.MOVE_WRITE_TO) {
      does.addAll(List.copyOf(does.subList(0, does.size() / 2)));
      does.subList(0, (target.size() - 1) / 2).clear();
    }
    boolean ahead = order == Order.TO_READ_WRITE_MOVE;
    List<String> read = ahead ? List.of(second) : reads;
    Typed typed = new Typed(from, TapeLabel.slots(read, does), ahead ? reads.get(0) : second);
    boolean fits =
        !typed.slots().isEmpty()
            && isState(from)
            && isState(typed.to())
            && read.stream().allMatch(field -> isSymbols(field, alphabet))
            && does.stream()
                .allMatch(field -> TapeLabel.isMove(field) || Tokens.isSymbol(field, alphabet));
    return fits ? Optional.of(typed) : Optional.empty();
  }

  /** A cell or a value of YAML may list several. */
  private static boolean isSymbols(String field, Alphabet alphabet) {
    return Tokens.isSymbol(field, alphabet) || field.contains(",");
  }

  static boolean isState(String typed) {
    String name = MarkedName.of(typed).name();
    return !name.isEmpty()
        && Character.isLetterOrDigit(name.charAt(0))
        && Listing.isState(name.replace('-', '_').replace('.', '_'));
  }

  /** The order that makes most sense of all rules. A close second is unexplained. */
  static Order orderOf(List<TypedRule> rules, Source source) {
    Map<Order, Long> faults = new EnumMap<>(Order.class);
    Stream.of(Order.values()).forEach(order -> faults.put(order, faults(rules, order)));
    Function<Order, Long> cost = order -> faults.getOrDefault(order, 0L);
    Order best = Stream.of(Order.values()).min(Comparator.comparing(cost)).orElseThrow();
    for (Order other : Order.values()) {
      if (cost.apply(other) <= cost.apply(best) + 1
          && rules.stream().anyMatch(rule -> !rule.in(other).equals(rule.in(best)))) {
        source.unexplained(
            "unexplained-order",
            "The parts of the transitions make sense in more than one order. Give states names such"
                + " as q0, and write δ(q0, a) = (q1, X, R).",
            Place.NOWHERE);
        break;
      }
    }
    return best;
  }

  /** Rules that do not fit, symbols with long names, and targets and symbols that lead nowhere. */
  private static long faults(List<TypedRule> rules, Order order) {
    List<Typed> all =
        rules.stream()
            .flatMap(rule -> rule.in(order).stream())
            .filter(it -> it.slots().size() > 1)
            .toList();
    Set<String> read = new HashSet<>();
    Set<String> written = new HashSet<>();
    Set<String> targets = new HashSet<>();
    for (Typed typed : all) {
      read.add(typed.slots().get(0));
      written.add(typed.slots().get(1));
      targets.add(typed.to());
    }
    all.forEach(typed -> targets.remove(typed.from()));
    long misfits = rules.stream().filter(rule -> rule.in(order).isEmpty()).count();
    long names =
        Stream.concat(read.stream(), written.stream())
            .filter(symbol -> symbol.length() > 1)
            .count();
    written.removeAll(read);
    return GRAVE * misfits + 3 * names + targets.size() + written.size();
  }

  /** Its transitions; none if the order does not fit. */
  List<Typed> in(Order order) {
    return readings.getOrDefault(order, List.of());
  }

  /** The same, or a call for a person. */
  List<Typed> in(Order order, Place place) {
    if (in(order).isEmpty()) {
      throw new InputException(
          Diagnostic.review(
                  "unread-line",
                  "This transition has its parts in another order than the others. Write them all"
                      + " as in δ(q0, a) = (q1, X, R).")
              .at(place));
    }
    return in(order);
  }
}
