package dev.nerode.kind.contextfree.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.read.RegularFormats;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.grammar.JflapGrammar;
import dev.nerode.syntax.grammar.TypedGrammar;
import dev.nerode.syntax.grammar.WrittenGrammar;
import dev.nerode.syntax.picture.DotFormat;
import dev.nerode.syntax.picture.MermaidFormat;
import dev.nerode.syntax.picture.TikzFormat;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The formats of context-free grammars. */
public final class GrammarFormats {
  private static final AnswerFormat TYPED =
      new AnswerFormat() {
        @Override
        public String name() {
          return "grammar";
        }

        @Override
        public boolean recognises(Source source) {
          return !source.isJson()
              && !(source.typedText().equals(source.text()) && isPicture(source))
              && new TypedGrammar(source).isPresent();
        }

        @Override
        public Answer read(Source source) {
          return typed(source);
        }
      };

  private GrammarFormats() {}

  /** The formats to try, in order. */
  public static List<AnswerFormat> of(Source source) {
    return source.isXml() ? JflapFile.formats(GrammarFormats::jflap) : List.of(TYPED);
  }

  private static boolean isPicture(Source source) {
    return Stream.of(new MermaidFormat(), new DotFormat(), new TikzFormat())
        .anyMatch(format -> format.recognises(source));
  }

  /** Rules as they are typed. */
  public static GrammarAnswer typed(Source source) {
    return answer(
        new TypedGrammar(source)
            .read(false, source.expected().conventions().containsKey(Grammars.START)),
        false,
        source);
  }

  private static Answer jflap(JflapFile file) {
    if (file.type() != JflapFile.Type.GRAMMAR) {
      throw file.refusal(JflapFile.Type.GRAMMAR, "Grammar");
    }
    return answer(JflapGrammar.read(file), !file.isVersion8(), file.source());
  }

  /** Whether a file with no exercise holds a grammar that the finite automata cannot stand for. */
  public static boolean isEvident(Source source) {
    try {
      if (source.isXml()) {
        return JflapFile.in(source)
                .filter(file -> file.type() == JflapFile.Type.GRAMMAR)
                .isPresent()
            && !isRightLinear(source);
      }
      if (source.isJson() || isPicture(source) || !new TypedGrammar(source).isEvident()) {
        return false;
      }
      boolean isPlain =
          RegularFormats.of(source).stream()
              .filter(format -> format.recognises(source))
              .limit(1)
              .anyMatch(format -> format.name().equals(TYPED.name()));
      return isPlain ? !isRightLinear(source) : !isOtherwiseReadable(source);
    } catch (InputException faulty) {
      return source.isXml() && faulty.diagnostics().get(0).code().equals("not-context-free");
    }
  }

  private static boolean isRightLinear(Source source) {
    Answer answer = source.isXml() ? jflap(JflapFile.in(source).orElseThrow()) : typed(source);
    return Form.RIGHT_LINEAR.misfits(((GrammarAnswer) answer).grammar()).isEmpty();
  }

  /**
   * A list or table of transitions has arrows too. A faulty one has colons, or lines that are no
   * rules.
   */
  private static boolean isOtherwiseReadable(Source source) {
    try {
      return AnswerReader.read(source.text(), source.expected(), List.of(new Regular())).guess()
          == null;
    } catch (InputException noAutomaton) {
      GrammarAnswer answer = typed(source);
      Reading reading = source.reading(answer, "", List.of());
      return answer.symbols().contains(":")
          || reading.diagnostics().stream().anyMatch(found -> found.code().equals("unexplained"));
    }
  }

  private static GrammarAnswer answer(
      WrittenGrammar written, boolean startsByPlace, Source source) {
    Map<String, Integer> variables = new LinkedHashMap<>();
    List<String> used = new ArrayList<>();
    written.productions().forEach(rule -> variables.putIfAbsent(rule.left(), variables.size()));
    for (WrittenGrammar.Production rule : written.productions()) {
      for (WrittenGrammar.Symbol symbol : rule.right()) {
        if (symbol.isVariable()) {
          variables.putIfAbsent(symbol.name(), variables.size());
        } else {
          used.add(symbol.name());
        }
      }
    }
    Alphabet alphabet =
        Objects.requireNonNullElse(source.expected().alphabet(), Alphabet.EMPTY)
            .with(Alphabet.of(used));
    List<Rule> rules = new ArrayList<>();
    for (WrittenGrammar.Production rule : written.productions()) {
      rules.add(
          new Rule(
              variables.getOrDefault(rule.left(), 0),
              rule.right().stream()
                  .map(
                      symbol ->
                          symbol.isVariable()
                              ? variables.getOrDefault(symbol.name(), 0)
                              : ~alphabet.indexOf(symbol.name()))
                  .toList()));
    }
    if (!written.start().isEmpty()) {
      variables.putIfAbsent(written.start(), variables.size());
    }
    Grammar grammar =
        new Grammar(
            alphabet,
            List.copyOf(variables.keySet()),
            variables.getOrDefault(written.start(), 0),
            rules);
    Grammar started =
        written.start().isEmpty()
            ? StartVariable.chosen(grammar, source)
            : startsByPlace ? StartVariable.first(grammar, source) : grammar;
    return source.isXml()
        ? new GrammarAnswer(started)
        : new GrammarAnswer(started, source.typedText());
  }
}
