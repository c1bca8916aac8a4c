package dev.nerode.submission.download;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.Claim;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.tree.Entry;
import dev.nerode.syntax.TextDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Turns what a student typed into a platform into files: one for each exercise that it names. */
final class OnlineText {
  /** Stands in the text for a picture, or whatever else only a person can look at. */
  private static final String PICTURE = "\uFFFC";

  /** Stands in the text before and after an equation's LaTeX. */
  private static final String MATHS = "\uFDD0";

  private static final String EMBEDDED =
      "img, svg, math, canvas, video, audio, iframe, object, embed, a.instructure_file_link,"
          + " a[href*=@@PLUGINFILE@@], a[href*=pluginfile.php], a[href*=bbcswebdav]";
  private static final String ALT_OF_EQUATION = "LaTeX:";
  private static final Diagnostic UNSEEN =
      Diagnostic.review(
          "embedded-picture",
          "The online text holds a picture or an embedded file, which cannot be read from here."
              + " Look at it on the platform, and set the score with an override.");

  /** A picture or one whole equation needs no colon before it. */
  private static final Pattern HEADING =
      Pattern.compile(
          "([^:)=PM]{1,80})(?:[:)=]|$|(?=P|M[^M]*M\\s*$))(.*)"
              .replace("P", PICTURE)
              .replace("M", MATHS));

  /** On a single line, equations and typing make up one formula, after any label such as "R =". */
  private static final Pattern FORMULA = Pattern.compile("((?:[^:=\\n]*[:=] *)?)(.*)");

  private static final Pattern MARKUP = Pattern.compile("(?i)</|<(img|embed|br)\\b");
  private static final Pattern RECEIPT_TEXT =
      Pattern.compile("(?s)\\nSubmission Field:\\n(.*)\\nComments:\\n");
  private static final String NOTHING_TYPED = "There is no student submission text data";

  private OnlineText() {}

  /**
   * The files in a page of online text, or in the text field of Blackboard's receipt.
   *
   * @param faults is told of a picture that may answer any of several exercises
   */
  static List<SubmittedFile> files(Claim claim, FileMatcher matcher, Consumer<Diagnostic> faults) {
    Entry entry = claim.entry();
    String html = textOrNothing(entry);
    if (claim.role() == Claim.Role.RECEIPT) {
      Matcher field = RECEIPT_TEXT.matcher(html);
      html = field.find() && !field.group(1).contains(NOTHING_TYPED) ? field.group(1) : "";
      return html.isBlank()
          ? List.of()
          : sections(
              entry.path(), MARKUP.matcher(html).find() ? plain(html) : html, matcher, faults);
    }
    return html.isEmpty()
        ? List.of(new SubmittedFile(entry.path(), "", entry.content()))
        : sections(entry.path(), plain(html), matcher, faults);
  }

  /** The entry's text, or "" if it cannot be read. */
  static String textOrNothing(Entry entry) {
    try {
      return TextDecoder.decode(entry.content().get(), warning -> {});
    } catch (InputException e) {
      return "";
    }
  }

  /** Splits the text at lines such as "q1: (0|1)*" and "Question 2". */
  private static List<SubmittedFile> sections(
      String path, String text, FileMatcher matcher, Consumer<Diagnostic> faults) {
    List<SubmittedFile> files = new ArrayList<>();
    String exercise = "";
    boolean unplaced = false;
    StringBuilder section = new StringBuilder();
    for (String line : text.split("\n")) {
      Matcher heading = HEADING.matcher(line);
      Optional<String> named =
          heading.matches() ? matcher.exerciseCalled(heading.group(1)) : Optional.empty();
      // "q1:" alone is also how YAML starts the moves of a state q1, but there it is indented.
      if (named.isPresent() && !Character.isWhitespace(line.charAt(0))) {
        add(files, path, exercise, section);
        exercise = named.get();
        section = new StringBuilder(heading.group(2).strip());
      } else {
        section.append('\n').append(line);
        if (exercise.isEmpty() && line.contains(PICTURE) && matcher.onlyExercise().isEmpty()) {
          unplaced = true;
        }
      }
    }
    add(files, path, exercise, section);
    if (unplaced) {
      faults.accept(UNSEEN.inFile(path));
    }
    return files;
  }

  private static void add(
      List<SubmittedFile> files, String path, String exercise, StringBuilder section) {
    String text = section.toString().replaceFirst("\\A\\s*\\n", "").stripTrailing();
    if (!text.isEmpty()) {
      files.add(
          new SubmittedFile(
              exercise.isEmpty() ? path : path + "#" + exercise, exercise, () -> content(text)));
    }
  }

  private static byte[] content(String text) {
    if (text.contains(PICTURE)) {
      throw new InputException(UNSEEN);
    }
    Matcher line = FORMULA.matcher(text);
    String typed =
        text.contains(MATHS) && line.matches()
            ? line.group(1).replace(MATHS, "")
                + "$"
                + line.group(2).replace(MATHS, "").strip()
                + "$"
            : text.replace(MATHS, "$");
    return typed.getBytes(StandardCharsets.UTF_8);
  }

  /** The LaTeX of one of Canvas's equation images, or else the mark of a picture. */
  private static String standIn(org.jsoup.nodes.Element embedded) {
    String alt = embedded.attr("alt");
    String latex = embedded.attr("data-equation-content");
    if (latex.isBlank() && alt.startsWith(ALT_OF_EQUATION)) {
      latex = alt.substring(ALT_OF_EQUATION.length());
    }
    return latex.isBlank() ? PICTURE : MATHS + latex.strip() + MATHS;
  }

  /** The page's text, with a line for each paragraph and a tab between the cells of a table. */
  private static String plain(String html) {
    org.jsoup.nodes.Element body = Jsoup.parse(html).body();
    // Canvas puts the assignment's title and the student's name above the answer.
    body.select("body > h1:first-child:has(+ div:last-child)").remove();
    // It also repeats each equation for screen readers.
    body.select("img + .hidden-readable").remove();
    body.select(EMBEDDED).forEach(it -> it.replaceWith(new TextNode(standIn(it))));
    StringBuilder text = new StringBuilder();
    body.traverse(
        new NodeVisitor() {
          @Override
          public void head(org.jsoup.nodes.Node node, int depth) {
            if (node instanceof TextNode words) {
              org.jsoup.nodes.Element parent = words.parent();
              boolean verbatim = parent != null && parent.closest("pre") != null;
              String run = verbatim ? words.getWholeText() : words.text();
              boolean startsLine = text.isEmpty() || text.charAt(text.length() - 1) == '\n';
              boolean indented = verbatim || words.getWholeText().startsWith("\u00A0");
              text.append(
                  indented
                      ? words.getWholeText().replace('\u00A0', ' ')
                      : startsLine ? run.stripLeading() : run);
            } else if (node instanceof org.jsoup.nodes.Element raised && raised.nameIs("sup")) {
              // A raised star means what a plain one does; a raised 3 or plus does not.
              text.append(raised.text().equals("*") ? "" : "^");
            } else {
              endLine(node);
            }
          }

          @Override
          public void tail(org.jsoup.nodes.Node node, int depth) {
            if (node instanceof org.jsoup.nodes.Element cell && cell.is("td, th")) {
              text.append(cell.nextElementSibling() == null ? "" : "\t");
            } else {
              endLine(node);
            }
          }

          private void endLine(org.jsoup.nodes.Node node) {
            if (node instanceof org.jsoup.nodes.Element element
                && (element.isBlock() || element.nameIs("br"))
                && element.closest("td, th") == null
                && !text.isEmpty()
                && text.charAt(text.length() - 1) != '\n') {
              text.append('\n');
            }
          }
        });
    return text.toString();
  }
}
