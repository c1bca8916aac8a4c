package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.textbook.FirstFollow;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Giving each variable's FIRST and FOLLOW. A set that follows from wrong ones is no further
 * mistake.
 */
public final class FirstFollowTask extends GrammarTask {
  private static final List<String> KINDS = List.of("FIRST", "FOLLOW");
  private static final Pattern HEAD =
      Pattern.compile("(?i)(first|follow) *[(\\[] *([^ )\\]]+) *[)\\]] *[:=]");
  private static final List<String> END_SIGNS = List.of("$", "\\$", "#", "⊣", "EOF", "eof");

  private record Key(int kind, int variable) {}

  private final FirstFollow sets;

  public FirstFollowTask(Grammar given) {
    super(given);
    if (Alphabet.of("$,{}|").symbols().stream().anyMatch(given.alphabet()::contains)) {
      throw unfit(
          "In a typed set, $, a comma, a brace or a bar could not be told from a terminal. Use"
              + " other terminals.");
    } else if (Variables.useful(given).rules().size() < given.rules().size()) {
      throw unfit(
          "Books disagree on these sets where a grammar has useless symbols. Remove them first.");
    }
    sets = new FirstFollow(given, Budget.standard());
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("Give FIRST and FOLLOW for each variable of the given grammar.");
  }

  @Override
  public String instructions() {
    return "Write a line for each set, as in `FIRST(S) = {a, ε}` and `FOLLOW(S) = {b, $}`. `$` is"
        + " the end of the input.";
  }

  private List<Key> keys() {
    return Stream.of(0, 1)
        .flatMap(kind -> grammar.defined().stream().map(variable -> new Key(kind, variable)))
        .toList();
  }

  private String name(Key key) {
    return KINDS.get(key.kind) + "(" + grammar.name(key.variable) + ")";
  }

  private Set<Integer> right(Key key) {
    return (key.kind == 0 ? sets.first() : sets.follow()).get(key.variable);
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        keys().stream().map(key -> name(key) + " = " + sets.text(right(key))).toList(),
        sets::explain);
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = unwrapped(answer, "$#");
    Map<Key, Set<Integer>> own = read(typed);
    List<Key> wrong = keys().stream().filter(key -> !right(key).equals(own.get(key))).toList();
    // A wrong set is excused by wrong ones that are counted or excused before it, never by itself.
    List<List<Set<Integer>>> basis = asTyped(Map.of());
    List<List<Set<Integer>>> claimed = asTyped(own);
    List<Key> open = new ArrayList<>(wrong);
    ItemMistakes mistakes = new ItemMistakes();
    while (!open.isEmpty()) {
      Key excused = open.stream().filter(key -> follows(key, own, basis)).findFirst().orElse(null);
      Key next =
          excused != null
              ? excused
              : open.stream()
                  .filter(key -> !follows(key, own, claimed))
                  .findFirst()
                  .orElse(open.get(0));
      open.remove(next);
      basis.get(next.kind).set(next.variable, own.getOrDefault(next, right(next)));
      if (excused == null) {
        mistakes.add(name(next), name(next) + " is " + sets.text(right(next)));
      }
    }
    return itemised(
        mistakes, keys().size(), keys().size() - wrong.size(), "leaving every set empty", typed);
  }

  private List<List<Set<Integer>>> asTyped(Map<Key, Set<Integer>> own) {
    List<List<Set<Integer>>> all =
        List.of(new ArrayList<>(sets.first()), new ArrayList<>(sets.follow()));
    own.forEach((key, set) -> all.get(key.kind).set(key.variable, set));
    return all;
  }

  /** Whether a set that is not empty is what the other sets lead to. */
  private boolean follows(Key key, Map<Key, Set<Integer>> own, List<List<Set<Integer>>> others) {
    List<Set<Integer>> first = new ArrayList<>(others.get(0));
    List<Set<Integer>> follow = new ArrayList<>(others.get(1));
    (key.kind == 0 ? first : follow)
        .set(
            key.variable,
            right(key).contains(FirstFollow.EMPTY) ? Set.of(FirstFollow.EMPTY) : Set.of());
    Set<Integer> led =
        key.kind == 0
            ? FirstFollow.firstOf(grammar, key.variable, first)
            : FirstFollow.followOf(grammar, key.variable, first, follow);
    return !led.isEmpty() && led.equals(own.get(key));
  }

  private Map<Key, Set<Integer>> read(TypedLines typed) {
    Map<Key, Set<Integer>> own = new HashMap<>();
    List<String> header = List.of();
    for (TypedLines.Line line : typed.lines()) {
      List<String> cells =
          Stream.of(line.text().split("\\|| & |(?<=\\}) +(?=\\{)| {2,}|\t"))
              .map(String::strip)
              .filter(cell -> !cell.isEmpty())
              .toList();
      List<String> named =
          cells.stream()
              .map(cell -> cell.toUpperCase(Locale.ROOT).replaceAll("[^A-Z].*", ""))
              .filter(KINDS::contains)
              .toList();
      List<String[]> claims = claims(line.text());
      if (claims.isEmpty() && !named.isEmpty()) {
        header = named;
        continue;
      } else if (header.size() == 1 && cells.size() == 1 && line.text().contains(":")) {
        cells = List.of(line.text().split(":", 2));
      }
      for (int i = 0;
          claims.size() == i && i < header.size() && cells.size() == header.size() + 1;
          i++) {
        claims.add(new String[] {header.get(i), cells.get(0), cells.get(i + 1)});
      }
      if (claims.isEmpty() && !line.text().contains("{")) {
        skip(line, typed);
      } else if (claims.isEmpty() || !claims.stream().allMatch(claim -> add(claim, own))) {
        typed.skip(line, true);
      }
    }
    if (own.isEmpty()) {
      throw typed.nothingRead();
    }
    return own;
  }

  /** The kind, the variable and the set of each claim on a line. */
  private static List<String[]> claims(String text) {
    List<String[]> claims = new ArrayList<>();
    Matcher head = HEAD.matcher(text);
    for (boolean found = head.find(); found; ) {
      String kind = head.group(1).toUpperCase(Locale.ROOT);
      String variable = head.group(2);
      int from = head.end();
      found = head.find();
      claims.add(
          new String[] {
            kind, variable, text.substring(from, found ? head.start() : text.length())
          });
    }
    // In FIRST(E) = FIRST(T) = {…} the last set is that of both.
    for (int i = claims.size() - 2; i >= 0; i--) {
      claims.get(i)[2] = claims.get(i)[2].isBlank() ? claims.get(i + 1)[2] : claims.get(i)[2];
    }
    return claims;
  }

  /** Says whether the claim could be read, and agrees with any earlier one. */
  private boolean add(String[] claim, Map<Key, Set<Integer>> own) {
    List<Integer> variable = form(claim[1]).orElse(List.of());
    Set<Integer> members = new HashSet<>();
    for (String member :
        claim[2]
            .substring(grammar.alphabet().uses('=') ? 0 : claim[2].lastIndexOf('=') + 1)
            .replaceAll("[{},]|(?<=\\}) *[;.]", " ")
            .strip()
            .split(" +")) {
      List<Integer> symbols = form(Separator.unquoted(member)).orElse(null);
      if (symbols != null && symbols.size() == 1 && !Grammar.isVariable(symbols.get(0))) {
        members.add(~symbols.get(0));
      } else if (END_SIGNS.contains(member)) {
        members.add(FirstFollow.END);
      } else if (!member.isEmpty()
          && (member.equals("e") || (symbols != null && symbols.isEmpty()))) {
        members.add(FirstFollow.EMPTY);
      } else if (!NameSets.isNothing(member)) {
        return false;
      }
    }
    return variable.size() == 1
        && Grammar.isVariable(variable.get(0))
        && members.equals(
            Objects.requireNonNullElse(
                own.putIfAbsent(new Key(KINDS.indexOf(claim[0]), variable.get(0)), members),
                members));
  }
}
