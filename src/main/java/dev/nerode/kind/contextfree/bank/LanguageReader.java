package dev.nerode.kind.contextfree.bank;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.kind.Kind;
import dev.nerode.kind.Operands;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.read.PdaFormats;
import dev.nerode.kind.contextfree.textbook.Translations;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.bank.DescriptionReader;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.sets.DescribedSet;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@code language} that may have sets, grammars and pushdown automata among its parts. */
public final class LanguageReader {
  private static final List<String> MACHINES =
      List.of("grammar", "pda", "content", DescribedSet.KEY);
  private static final String IS_IN = "are in ";

  private final Fields exercise;
  private final Vocabulary vocabulary;
  private final List<Acceptance> ways;
  private @Nullable Pda machine;
  private String clause = "";

  /** A pushdown automaton accepts in one of the {@code ways}, if there is just one. */
  LanguageReader(Fields exercise, Vocabulary vocabulary, List<Acceptance> ways) {
    this.exercise = exercise;
    this.vocabulary = vocabulary;
    this.ways = ways;
  }

  /** For an exercise that asks for no pushdown automaton. */
  public LanguageReader(Fields exercise, Vocabulary vocabulary) {
    this(exercise, vocabulary, List.of());
  }

  /** The pushdown automaton that the last language read is, if it is one. */
  @Nullable Pda machine() {
    return machine;
  }

  /** What completes "the strings that …" for the last language read, or "". */
  public String clause() {
    return clause;
  }

  /** The machine under one of the keys grammar, pda and content. */
  Optional<ContextFreeAnswer> machine(String key, Node node, @Nullable AnswerKind inFile) {
    List<Kind> kinds = List.of(new Regular(), new PushdownAutomata(), new Grammars());
    Optional<Answer> answer;
    if (key.equals("pda") && node instanceof Node.Mapping) {
      answer = vocabulary.inline(node, source -> PdaFormats.inline(node, source));
    } else {
      List<String> lines =
          node.asList().stream()
              .flatMap(line -> exercise.text(line, "'" + key + "'").stream())
              .toList();
      answer =
          vocabulary.content(
              new Node.Scalar(String.join("\n", lines), node.place()),
              key.equals("grammar")
                  ? Grammars.GRAMMAR
                  : key.equals("pda") ? PushdownAutomata.PDA : inFile,
              kinds);
    }
    return answer
        .map(ContextFreeAnswer::of)
        .map(
            it ->
                it instanceof PushdownAnswer pushdown && ways.size() == 1
                    ? new PushdownAnswer(pushdown.machine().accepting(ways.get(0)))
                    : it)
        .filter(
            it ->
                vocabulary.alphabet() != null
                    && it.symbols().without(Objects.requireNonNull(vocabulary.alphabet())).size()
                        == 0);
  }

  /** The language, unless it has a fault. Several keys side by side must all hold. */
  public Optional<Language> read(Node node) {
    if (!(node instanceof Node.Mapping mapping) || !hasMachine(node)) {
      return regular(node);
    }
    List<Supplier<Optional<Language>>> parts = new ArrayList<>();
    List<Node.Entry> plain = new ArrayList<>();
    for (Node.Entry entry : mapping.entries()) {
      if (hasMachine(new Node.Mapping(List.of(entry), entry.place()))) {
        parts.add(() -> part(Node.Mapping.folded(entry.key()), entry.value()));
      } else {
        plain.add(entry);
      }
    }
    if (!plain.isEmpty()) {
      parts.add(() -> regular(new Node.Mapping(plain, node.place())));
    }
    Optional<Language> language = joined(parts, true);
    if (mapping.entries().size() > 1 || !mapping.has("pda", "content")) {
      machine = null;
    }
    return language;
  }

  private Optional<Language> part(String key, Node node) {
    if (key.equals(DescribedSet.KEY)) {
      Optional<DescribedSet> set = DescribedSet.read(node, exercise, vocabulary);
      clause = set.map(it -> IS_IN + "`" + it.text() + "`").orElse("");
      return set.map(Language.Described::new);
    } else if (MACHINES.contains(key)) {
      clause = "";
      return generated(key, node);
    } else if (key.equals("not")) {
      Optional<Language> part = read(node);
      clause =
          part.orElse(null) instanceof Language.Described
              ? "are not in " + clause.substring(IS_IN.length())
              : "";
      return part.map(Language.Not::new);
    }
    return joined(
        node.asList().stream().<Supplier<Optional<Language>>>map(item -> () -> read(item)).toList(),
        !key.equals("anyof"));
  }

  private static boolean hasMachine(Node node) {
    return node instanceof Node.Mapping mapping
        && (MACHINES.stream().anyMatch(mapping::has)
            || Stream.of("not", "all-of", "any-of")
                .flatMap(key -> mapping.get(key).stream())
                .map(Node::asList)
                .flatMap(List::stream)
                .anyMatch(LanguageReader::hasMachine));
  }

  /** Reads the parts. English has no brackets, so only parts with no "and" or "or" are worded. */
  private Optional<Language> joined(List<Supplier<Optional<Language>>> readers, boolean all) {
    List<Language> parts = new ArrayList<>();
    List<String> clauses = new ArrayList<>();
    for (Supplier<Optional<Language>> reader : readers) {
      reader.get().ifPresent(parts::add);
      clauses.add(
          readers.size() > 1 && clause.replaceAll("`[^`]*`", "").matches(".* (and|or) .*")
              ? ""
              : clause);
    }
    clause = clauses.contains("") ? "" : all ? English.and(clauses) : English.or(clauses);
    return parts.size() < readers.size()
        ? Optional.empty()
        : parts.stream().reduce(all ? Language.Both::new : Language.Either::new);
  }

  private Optional<Language> generated(String key, Node node) {
    Optional<ContextFreeAnswer> answer = machine(key, node, null);
    machine = answer.orElse(null) instanceof PushdownAnswer pushdown ? pushdown.machine() : null;
    return answer.flatMap(
        it ->
            Operands.built(
                exercise,
                node.place(),
                () ->
                    new Language.Generated(
                        (it instanceof PushdownAnswer pushdown
                                ? Translations.grammarOf(pushdown.machine(), Budget.standard())
                                    .grammar()
                                : it.grammar(Budget.standard()))
                            .over(Objects.requireNonNull(vocabulary.alphabet())))));
  }

  private Optional<Language> regular(Node node) {
    Alphabet alphabet = vocabulary.alphabet();
    Optional<Description> description =
        new DescriptionReader(vocabulary, exercise.findings()).read(node);
    if (alphabet == null || description.isEmpty()) {
      return Optional.empty();
    }
    clause = description.get().hasEnglish() ? description.get().clause(alphabet) : "";
    return Operands.built(
        exercise,
        node.place(),
        () -> new Language.Recognised(description.get().toDfa(alphabet, Budget.standard())));
  }
}
