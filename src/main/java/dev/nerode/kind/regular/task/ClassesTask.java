package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.task.subsets.StateSets;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.Minimisation;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.text.English;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Listing the classes of a DFA's equivalent states. */
final class ClassesTask extends GivenTask {
  private static final Pattern BRACKETED = Pattern.compile("[{\\[(]([^{}\\[\\]()]*)[}\\])]");

  private static final Pattern UNBRACKETED_PAIR =
      Pattern.compile("^[^{(\\[]*[0-9A-Za-z]( ?[/&+] ?|-| and )[0-9A-Za-z][^{(\\[]*$");
  private static final String ADJECTIVES = "(?:(?:the|final|equivalence|equivalent) ){0,3}";
  private static final String NOUN =
      "(?:class|classes|states|group|block|partition|round|step|answer)";

  /** What may stand before a class; group 1 is the sign before it. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(^|[ ,;])(?:"
              + String.join(
                  "|",
                  ADJECTIVES + NOUN + " *[0-9]* *(?:[:=]|are )", // Class 2:
                  "[^ ,;:={}]{1,3} *[:=](?= *[{\\[(])", // P1 = {
                  "^[^ ,;:={}]?[0-9]+:", // C1:
                  "and ")
              + ")");

  private final FiniteAutomaton dfa;
  private final StateSets sets;
  private final Merges merges;
  private final int[] reachable;

  /** The misjudged pairs of the better of merging all states and merging none. */
  private final int effortless;

  ClassesTask(Given given) {
    super(given);
    dfa = given.drawnDfa();
    sets = StateSets.typeable(dfa);
    merges = new Merges(dfa);
    reachable = Drawings.reachable(dfa.toNfa());
    effortless =
        Math.min(
            merges.misjudged(reachable, state -> state).size(),
            merges.misjudged(reachable, state -> 0).size());
    if (effortless == 0) {
      throw Given.unfit(
          "Of the given DFA's reachable states, none are equivalent, or all are. Give one with"
              + " something to find.");
    }
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("List the classes of equivalent states of the given DFA.");
  }

  @Override
  public String instructions() {
    return "Write each class in braces, as in `{x} {y,z}`. You may leave out states that no word"
        + " reaches.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    Minimisation minimisation = Minimisation.of(dfa, Budget.standard());
    return Solution.typed(
        minimisation.classes().stream()
            .map(
                members ->
                    Arrays.stream(members).filter(state -> state < reachable.length).toArray())
            .filter(members -> members.length > 0)
            .map(members -> StateNames.set(minimisation.complete(), members))
            .toList(),
        working -> minimisation.explain(working, MinimisationMethod.PARTITION));
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = new TypedLines(answer, instructions());
    Map<Integer, Integer> groups = groups(typed);
    List<String> unlisted =
        Arrays.stream(reachable)
            .filter(state -> !groups.containsKey(state))
            .mapToObj(dfa::name)
            .toList();
    if (!unlisted.isEmpty()) {
      typed.report(
          Diagnostic.warning(
              "unlisted-state",
              "No class holds "
                  + English.some(unlisted, 5)
                  + ". A state that is not listed was read as a class of its own."));
    }
    int[] judged =
        IntStream.range(0, dfa.size())
            .filter(
                state -> groups.containsKey(state) || Arrays.binarySearch(reachable, state) >= 0)
            .toArray();
    List<Merges.Pair> misjudged =
        merges.misjudged(judged, state -> groups.getOrDefault(state, -1 - state));
    if (misjudged.isEmpty()) {
      return typed.correct();
    }
    typed.doubt(UNBRACKETED_PAIR, "This may join two states or part them.");
    return Assessment.incorrect(
        ItemMistakes.credit(misjudged.size(), effortless, "merging all states or none"),
        List.of(),
        ItemMistakes.fingerprint(
            misjudged.stream()
                .map(pair -> pair.first() + " " + pair.second())
                .collect(Collectors.joining(","))),
        merges.hints(misjudged, state -> -1, budget),
        typed.diagnostics());
  }

  /** The number of each listed state's class. */
  private Map<Integer, Integer> groups(TypedLines typed) {
    List<List<Integer>> all = new ArrayList<>();
    List<List<Integer>> last = List.of();
    for (TypedLines.Line line : typed.lines()) {
      Optional<List<List<Integer>>> read = classes(line.text());
      if (read.isEmpty()) {
        typed.skip(line, sets.mentionsState(line.text()));
      } else if (!read.get().isEmpty()) {
        last = read.get();
        all.addAll(last);
      }
    }
    if (all.isEmpty()) {
      throw typed.nothingRead();
    }
    Optional<Map<Integer, Integer>> groups = disjoint(all);
    if (groups.isPresent()) {
      return groups.get();
    }
    typed.report(
        Diagnostic.warning(
            "last-line",
            "The lines were read as the rounds of your working, and only the last was graded."));
    return disjoint(last)
        .filter(round -> Arrays.stream(reachable).allMatch(round::containsKey))
        .orElseThrow(() -> typed.unclear("A state is in two different classes."));
  }

  private static Optional<Map<Integer, Integer>> disjoint(List<List<Integer>> classes) {
    Map<Integer, Integer> groups = new HashMap<>();
    List<List<Integer>> distinct = classes.stream().filter(Unseen.values()).toList();
    for (int number = 0; number < distinct.size(); number++) {
      for (int state : distinct.get(number)) {
        if (groups.put(state, number) != null) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(groups);
  }

  /** Reads "{a,b} {c}", "P2 = {{a,b},{c}}", "a b | c", "a ≡ b" or "ab, c". */
  private Optional<List<List<Integer>>> classes(String line) {
    if (line.matches("[^ :]+:[^{]*") && sets.mentionsState(line.substring(0, line.indexOf(':')))) {
      // In "q1: q2", q1 may be a member of the class or only its name.
      return Optional.empty();
    }
    String plain =
        LABEL.matcher(StateSets.withoutSubscripts(line)).replaceAll("$1 ").replaceFirst("\\.$", "");
    List<String> spellings = new ArrayList<>();
    Matcher bracketed = BRACKETED.matcher(plain);
    while (bracketed.find()) {
      spellings.add(bracketed.group(1));
    }
    if (!spellings.isEmpty()) {
      spellings.addAll(sets.pieces(bracketed.replaceAll(" ")));
    } else {
      boolean joined = plain.matches(".*[=≡~].*");
      for (String part : plain.split(joined ? "[;|/,]" : "[;|/]")) {
        List<String> pieces = sets.pieces(part.replaceAll("[=≡~]", " "));
        boolean runTogether =
            pieces.stream()
                .anyMatch(piece -> sets.read(piece).filter(set -> set.size() > 1).isPresent());
        spellings.addAll(runTogether ? pieces : List.of(String.join(" ", pieces)));
      }
    }
    List<List<Integer>> classes = new ArrayList<>();
    for (String spelling : spellings) {
      Optional<List<Integer>> members =
          spelling.isBlank() ? Optional.of(List.of()) : sets.read(spelling);
      if (members.isEmpty()) {
        return Optional.empty();
      }
      members.filter(set -> !set.isEmpty()).ifPresent(classes::add);
    }
    return Optional.of(classes);
  }
}
