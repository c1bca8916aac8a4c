package dev.nerode.kind.regular.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.regular.description.Description.Anchor;
import dev.nerode.kind.regular.description.Quantity;
import dev.nerode.kind.regular.description.Quantity.Relation;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a {@code language}. Several keys side by side must all hold. */
public final class DescriptionReader {
  private static final int LARGEST_NUMBER = 100_000;

  private final Vocabulary vocabulary;
  private final List<Diagnostic> findings;

  public DescriptionReader(Vocabulary vocabulary, List<Diagnostic> findings) {
    this.vocabulary = vocabulary;
    this.findings = findings;
  }

  /** The description, unless it has a fault. */
  public Optional<Description> read(Node node) {
    int before = findings.size();
    Fields fields = new Fields(node, "a language", findings);
    List<Description> parts = new ArrayList<>();
    substring(fields, "starts-with", Anchor.START).ifPresent(parts::add);
    substring(fields, "contains", Anchor.ANYWHERE).ifPresent(parts::add);
    substring(fields, "ends-with", Anchor.END).ifPresent(parts::add);
    word(fields, "subsequence").map(Description.Subsequence::new).ifPresent(parts::add);
    fields.node("count").ifPresent(count -> parts.addAll(count(fields.nested(count, "'count'"))));
    fields.node("length").ifPresent(length -> parts.addAll(length(fields, length)));
    fields
        .node("position")
        .flatMap(at -> position(fields.nested(at, "'position'")))
        .ifPresent(parts::add);
    fields.node("value").ifPresent(value -> parts.add(value(fields.nested(value, "'value'"))));
    fields.node("words").flatMap(list -> words(fields, list)).ifPresent(parts::add);
    if (hasList(fields, "all-of")) {
      parts.addAll(each(fields, "all-of"));
    }
    if (hasList(fields, "any-of")) {
      parts.add(new Description.AnyOf(each(fields, "any-of")));
    }
    fields.node("not").flatMap(this::read).map(Description.Not::new).ifPresent(parts::add);
    fields.node("concatenation").flatMap(list -> concatenation(fields, list)).ifPresent(parts::add);
    operand(fields, "star").map(Description.Star::new).ifPresent(parts::add);
    operand(fields, "reverse").map(Description.Reverse::new).ifPresent(parts::add);
    Stream.of(
            fields.node("regex").flatMap(text -> InlineAnswers.expression(text, vocabulary)),
            fields.node("automaton").flatMap(table -> InlineAnswers.automaton(table, vocabulary)),
            fields
                .node("grammar")
                .flatMap(rules -> vocabulary.content(rules, Regular.ANY, List.of(new Regular()))),
            fields
                .node("content")
                .flatMap(text -> vocabulary.content(text, Regular.ANY, List.of(new Regular()))))
        .flatMap(Optional::stream)
        .map(RegularAnswer::of)
        .map(DescriptionReader::describing)
        .forEach(parts::add);
    Stream.of("pda", "set")
        .flatMap(key -> fields.node(key).stream())
        .forEach(
            machine ->
                fields.fault(
                    "bad-value",
                    "Only a regular language can stand here. Give an automaton, an expression or a"
                        + " description such as 'contains: 1101'.",
                    machine.place()));
    // Loading turns a file into its content, so one is left only if reading it failed.
    boolean unread = fields.node("file").isPresent();
    fields.finish();
    if (parts.isEmpty() && !unread && findings.size() == before) {
      fields.fault(
          "bad-value",
          "This language is not described. Write something like 'contains: 1101'.",
          node.place());
    }
    boolean sound =
        !unread
            && findings.subList(before, findings.size()).stream()
                .noneMatch(finding -> finding.severity() == Severity.ERROR);
    return sound
        ? Optional.of(parts.size() == 1 ? parts.get(0) : new Description.AllOf(parts))
        : Optional.empty();
  }

  private static Description describing(RegularAnswer answer) {
    return answer instanceof RegularAnswer.Expression expression
        ? new Description.Expression(expression.parsed().regex())
        : new Description.Automaton(answer.drawn().orElseThrow());
  }

  private static boolean hasList(Fields fields, String key) {
    if (fields.node(key).isPresent() && fields.list(key).isEmpty()) {
      fields.fault(
          "bad-value",
          "'" + key + "' is empty. List at least one item, in square brackets.",
          fields.placeOf(key));
    }
    return !fields.list(key).isEmpty();
  }

  private List<Description> each(Fields fields, String key) {
    return fields.list(key).stream().flatMap(part -> read(part).stream()).toList();
  }

  /** Only {@code []} is the empty language: a value left out is more likely an oversight. */
  private Optional<Description> words(Fields fields, Node list) {
    if (list.isBlank()) {
      fields.fault(
          "bad-value",
          "'words' is empty. List the words in square brackets: [\"\"] is the empty word alone,"
              + " and [] is the empty language.",
          list.place());
      return Optional.empty();
    }
    return Optional.of(
        new Description.WordList(
            vocabulary.words(fields, "words").stream().map(Mention::text).toList()));
  }

  private Optional<Description> concatenation(Fields fields, Node list) {
    if (list.asList().size() < 2) {
      fields.fault(
          "bad-value",
          "'concatenation' needs two or more descriptions. List them in order, as in"
              + " [{words: [01]}, {ends-with: 1}].",
          list.place());
      return Optional.empty();
    }
    return Optional.of(
        new Description.Concatenation(
            list.asList().stream()
                .flatMap(part -> operand(fields, part, "Each part of 'concatenation'").stream())
                .toList()));
  }

  private Optional<Description> operand(Fields fields, String key) {
    return fields.node(key).flatMap(node -> operand(fields, node, "The value of '" + key + "'"));
  }

  /** Reads a description where it is tempting to write a bare word, or a list of them. */
  private Optional<Description> operand(Fields fields, Node node, String what) {
    if (node instanceof Node.Mapping) {
      return read(node);
    }
    String fault =
        node instanceof Node.Sequence
            ? "a list. Put words under 'words', and descriptions under 'any-of' or 'concatenation'."
            : node.isBlank()
                ? "empty. Write something like {words: [01]}."
                : "plain text. Write a word as in {words: [01]}, or an expression under 'regex'.";
    fields.fault("bad-value", what + " must be a description, but is " + fault, node.place());
    return Optional.empty();
  }

  private Optional<Description> substring(Fields fields, String key, Anchor anchor) {
    return word(fields, key).map(word -> new Description.Substring(anchor, word));
  }

  private Optional<String> word(Fields fields, String key) {
    if (fields.node(key).orElse(null) instanceof Node.Sequence list) {
      fields.fault(
          "bad-value",
          "'"
              + key
              + "' takes one word. For several, list a description of each under 'any-of' or"
              + " 'all-of'.",
          list.place());
      return Optional.empty();
    }
    Optional<String> word = fields.node(key).flatMap(vocabulary::word).map(Mention::text);
    if (word.filter(String::isEmpty).isPresent()) {
      fields.fault("bad-value", "'" + key + "' needs at least one symbol.", fields.placeOf(key));
    }
    return word;
  }

  private List<Description> count(Fields fields) {
    fields.require("of", "0");
    String word = word(fields, "of").orElse("");
    return quantities(fields).stream()
        .<Description>map(quantity -> new Description.Count(word, quantity))
        .toList();
  }

  private static List<Description> length(Fields language, Node node) {
    List<Quantity> quantities =
        node instanceof Node.Scalar
            ? number(language, "length", 0, LARGEST_NUMBER)
                .map(length -> new Quantity(Relation.EXACTLY, length, 0))
                .stream()
                .toList()
            : quantities(language.nested(node, "'length'"));
    return quantities.stream().<Description>map(Description.Length::new).toList();
  }

  private static List<Quantity> quantities(Fields fields) {
    List<Quantity> quantities = new ArrayList<>();
    for (Relation relation : List.of(Relation.EXACTLY, Relation.AT_LEAST, Relation.AT_MOST)) {
      number(fields, English.keyword(relation), 0, LARGEST_NUMBER)
          .ifPresent(bound -> quantities.add(new Quantity(relation, bound, 0)));
    }
    Optional<Integer> modulus = number(fields, "modulo", 2, LARGEST_NUMBER);
    int remainder = number(fields, "remainder", 0, modulus.orElse(LARGEST_NUMBER) - 1).orElse(0);
    modulus.ifPresent(number -> quantities.add(new Quantity(Relation.MODULO, number, remainder)));
    if (fields.mapping().has("remainder")) {
      fields.require("modulo", "2");
    } else if (!fields.mapping().has("exactly", "at-least", "at-most", "modulo")) {
      fields.fault(
          "missing-key",
          "Say how many, with 'exactly', 'at-least', 'at-most' or 'modulo'.",
          fields.mapping().place());
    }
    fields.finish();
    return quantities;
  }

  private Optional<Description> position(Fields fields) {
    fields.require("is", "1");
    Optional<String> symbol = word(fields, "is");
    Optional<Integer> fromStart = number(fields, "from-start", 1, LARGEST_NUMBER);
    Optional<Integer> fromEnd = number(fields, "from-end", 1, LARGEST_NUMBER);
    if (fields.mapping().has("from-start") == fields.mapping().has("from-end")) {
      fields.fault(
          "missing-key",
          "A position needs either 'from-start' or 'from-end', counted from 1.",
          fields.mapping().place());
    }
    Alphabet alphabet = vocabulary.alphabet();
    if (alphabet != null && symbol.filter(text -> alphabet.length(text) > 1).isPresent()) {
      fields.fault("bad-value", "'is' must be one symbol.", fields.placeOf("is"));
    }
    fields.finish();
    return symbol.map(
        text ->
            new Description.SymbolAt(
                fromStart.orElse(fromEnd.orElse(1)), fromEnd.isPresent(), text));
  }

  private Description value(Fields fields) {
    fields.require("base", "2");
    fields.require("modulo", "3");
    Optional<Integer> base = number(fields, "base", 2, Character.MAX_RADIX);
    int modulus = number(fields, "modulo", 2, LARGEST_NUMBER).orElse(LARGEST_NUMBER);
    int remainder = number(fields, "remainder", 0, modulus - 1).orElse(0);
    Alphabet alphabet = vocabulary.alphabet();
    if (alphabet != null && alphabet.hasNames()) {
      fields.fault(
          "bad-value",
          "'value' reads each symbol as one digit, but "
              + alphabet
              + " has names. Use digits, or give the language as an automaton.",
          fields.placeOf("base"));
    } else if (alphabet != null
        && base.isPresent()
        && alphabet.symbols().stream()
            .anyMatch(symbol -> Character.digit(symbol.codePointAt(0), base.get()) < 0)) {
      fields.fault(
          "bad-value",
          "Not every symbol of "
              + alphabet
              + " is a digit in base "
              + base.get()
              + ". Change the base or the alphabet.",
          fields.placeOf("base"));
    }
    fields.finish();
    return new Description.Value(base.orElse(2), modulus, remainder);
  }

  private static Optional<Integer> number(Fields fields, String key, int least, int most) {
    Optional<Integer> number = fields.number(key);
    if (number.filter(value -> value < least || value > most).isPresent()) {
      fields.fault(
          "bad-value",
          "'" + key + "' must be between " + least + " and " + English.grouped(most) + ".",
          fields.placeOf(key));
      return Optional.empty();
    }
    return number;
  }
}
