package dev.nerode.kind.contextfree.task;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms of a derivation, with arrows or line breaks between them. */
final class TypedDerivation {
  private static final Pattern ARROW =
      Pattern.compile("(?:=[0-9]{1,2}=>|={1,2}>|-{1,2}>|[⇒⟹→⟶])(?:_?\\{?lm\\}?)?");
  private static final Pattern NUMBER =
      Pattern.compile(
          " +(?:[(\\[](?:by |using )?(?:rule )?[0-9]{1,2}[)\\]]|(?:by |using )?rule [0-9]{1,2})");

  private final GrammarTask task;
  private final TypedLines typed;
  private final List<List<Integer>> forms = new ArrayList<>();

  TypedDerivation(GrammarTask task, TypedLines typed) {
    this.task = task;
    this.typed = typed;
    typed.lines().forEach(this::read);
  }

  /** At least one. */
  List<List<Integer>> forms() {
    if (forms.isEmpty()) {
      throw typed.nothingRead();
    }
    return forms;
  }

  private void read(TypedLines.Line line) {
    Alphabet alphabet = task.grammar.alphabet();
    String text = withoutRules(task.unlabelled(line.text()).replace(" & ", " ").replace("& ", ""));
    text =
        text.endsWith(".") && !alphabet.contains(".") ? text.substring(0, text.length() - 1) : text;
    boolean hasDigits =
        alphabet.symbols().stream().anyMatch(symbol -> Character.isDigit(symbol.charAt(0)))
            && alphabet.uses('(');
    List<String> parts =
        List.of(ARROW.split(hasDigits ? text : NUMBER.matcher(text).replaceAll("")));
    boolean sumsUp =
        parts.size() == 2
            && parts.get(1).startsWith("*")
            && forms.size() > 1
            && !alphabet.uses('*');
    boolean copiesRules =
        forms.isEmpty() && parts.size() == 2 && parts.get(1).contains("|") && !alphabet.uses('|');
    List<Optional<List<Integer>>> read =
        parts.stream()
            .flatMap(part -> Stream.of(alphabet.uses('=') ? new String[] {part} : part.split("=")))
            .filter(part -> !part.isBlank())
            .map(task::form)
            .toList();
    if (read.stream().anyMatch(Optional::isEmpty)) {
      typed.skip(line, !sumsUp && !copiesRules && (parts.size() > 1 || Words.proseIn(text) == 0));
      return;
    }
    for (int i = 0; i < read.size(); i++) {
      List<Integer> form = read.get(i).orElseThrow();
      // A line may begin with the form that the last one ended with.
      if (forms.isEmpty() || !form.equals(forms.get(forms.size() - 1))) {
        if (i == 0 && !forms.isEmpty() && parts.size() > 1 && !parts.get(0).isBlank()) {
          typed.report(
              Diagnostic.review(
                      "unclear-answer",
                      "This line does not go on from the form before it. " + task.instructions())
                  .at(Place.line(line.number())));
        }
        forms.add(form);
      }
    }
  }

  /** Without each rule of the grammar that is quoted in brackets, or after "by". */
  private String withoutRules(String line) {
    String text = line;
    for (Rule rule : task.grammar.rules()) {
      StringBuilder pattern =
          new StringBuilder(Pattern.quote(task.grammar.name(rule.left())) + " *(?:->|→) *");
      rule.right()
          .forEach(symbol -> pattern.append(Pattern.quote(task.grammar.name(symbol))).append(" *"));
      String quoted = pattern + (rule.right().isEmpty() ? "(?:ε|λ|eps|epsilon|e) *" : "");
      text =
          text.replaceAll(
              " +(?:[(\\[](?:by |using )?(?:rule )?"
                  + quoted
                  + "[)\\]]|(?:by|using) (?:rule )?"
                  + quoted
                  + "$)",
              "");
    }
    return text;
  }
}
