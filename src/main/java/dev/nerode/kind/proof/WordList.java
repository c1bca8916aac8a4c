package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.read.FormulaScanner;
import dev.nerode.kind.sets.read.Scope;
import dev.nerode.kind.sets.read.WordReader;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of a lower bound, and the lines such as "0, 1: 01" that give a pair its suffix. */
final class WordList {
  private static final Pattern LABEL = Pattern.compile("(?i)^(words|strings|set|[FS]) *[:=] *");

  /** Two words, and a suffix that is said to separate them. */
  record Pair(String one, String other, String suffix) {}

  private final Alphabet alphabet;
  private final Scope scope;
  private final Set<String> words = new LinkedHashSet<>();
  private final List<Pair> pairs = new ArrayList<>();

  /** Reads an answer. What it cannot read is reported to {@code typed}. */
  WordList(Answer answer, TypedLines typed, Alphabet alphabet) {
    this.alphabet = alphabet;
    scope = new Scope(alphabet, "");
    for (Line line : Unwrapper.lines(answer.typed(), alphabet, styled -> false)) {
      TypedLines.Line plain = new TypedLines.Line(line.number(), line.trimmed());
      if (!line.isAside() && !plain.text().isEmpty() && !read(plain.text())) {
        typed.skip(plain, !TypedLines.isHeading(plain));
      }
    }
    if (words.isEmpty()) {
      throw typed.nothingRead();
    }
  }

  /** Each once, in order. */
  List<String> words() {
    return List.copyOf(words);
  }

  List<Pair> pairs() {
    return pairs;
  }

  private boolean read(String line) {
    String[] sides = LABEL.matcher(line).replaceFirst("").split(":", -1);
    Optional<List<String>> listed = words(sides[0]);
    if (sides.length == 2 && listed.filter(it -> it.size() == 2).isPresent()) {
      Optional<List<String>> suffix = words(sides[1]).filter(it -> it.size() == 1);
      suffix.ifPresent(
          it -> pairs.add(new Pair(listed.get().get(0), listed.get().get(1), it.get(0))));
      words.addAll(listed.get());
      return suffix.isPresent();
    }
    listed.filter(it -> sides.length == 1).ifPresent(words::addAll);
    return listed.isPresent() && sides.length == 1;
  }

  /** Commas part words. So do spaces, where there are no commas, powers or names. */
  private Optional<List<String>> words(String text) {
    String inner =
        text.trim().replaceFirst("[.,]$", "").replaceFirst("^[{(\\[](.*,.*)[})\\]]$", "$1");
    boolean bySpaces = !alphabet.hasNames() && !inner.matches(".*[,;^].*");
    List<String> found = new ArrayList<>();
    for (String piece : inner.split(bySpaces ? " +" : "[,;]", -1)) {
      Optional<String> word = word(piece.trim());
      if (word.isEmpty()) {
        return Optional.empty();
      }
      found.add(word.get());
    }
    return Optional.of(found);
  }

  private Optional<String> word(String typed) {
    String plain = Notation.meant(typed, alphabet);
    if (!typed.isEmpty() && alphabet.spells(plain)) {
      return Optional.of(plain);
    } else if (typed.contains(" ") && !typed.contains("^")) {
      return Optional.empty();
    }
    return Fields.attempt(
            new ArrayList<>(),
            () -> {
              FormulaScanner in = new FormulaScanner(typed, scope);
              WordTerm word = new WordReader(in).word();
              in.end();
              return Budget.attempt(
                  () ->
                      Optional.ofNullable(word.value(new Bindings(scope.budget())))
                          .map(this::written));
            })
        .flatMap(it -> it)
        .flatMap(it -> it);
  }

  private String written(RunWord word) {
    List<String> symbols = word.spelt(alphabet);
    scope.budget().spend(10L * symbols.size());
    return alphabet.join(symbols);
  }
}
