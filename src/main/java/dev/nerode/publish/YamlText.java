package dev.nerode.publish;

import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Notation;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;

/** Writes a tree as YAML, with quotes only where the text would otherwise change. */
final class YamlText {
  private static final int WIDTH = 100;

  /** What other programs, such as an editor with our schema, take for no value unless quoted. */
  private static final List<String> NULLS = List.of("", "~", "null", "Null", "NULL");

  private YamlText() {}

  static String of(Node tree) {
    DumperOptions options = new DumperOptions();
    options.setWidth(WIDTH);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    Emitter emitter = new Emitter(text, options);
    try {
      emitter.emit(new StreamStartEvent(null, null));
      emitter.emit(new DocumentStartEvent(null, null, false, null, null));
      emit(tree, emitter);
      emitter.emit(new DocumentEndEvent(null, null, false));
      emitter.emit(new StreamEndEvent(null, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void emit(Node node, Emitter emitter) throws IOException {
    if (node instanceof Node.Scalar scalar) {
      emit(scalar.text(), emitter);
    } else if (node instanceof Node.Mapping mapping) {
      emitter.emit(new MappingStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
      for (Node.Entry entry : mapping.entries()) {
        emit(entry.key(), emitter);
        emit(entry.value(), emitter);
      }
      emitter.emit(new MappingEndEvent(null, null));
    } else {
      boolean flat = node.asList().stream().allMatch(Node.Scalar.class::isInstance);
      FlowStyle style = flat ? FlowStyle.FLOW : FlowStyle.BLOCK;
      emitter.emit(new SequenceStartEvent(null, null, true, null, null, style));
      for (Node item : node.asList()) {
        emit(item, emitter);
      }
      emitter.emit(new SequenceEndEvent(null, null));
    }
  }

  /** A character that only an escape is sure to bring back. */
  private static boolean isUnseen(int character) {
    return character != ' '
        && character != '\n'
        && (Notation.isSpace(character) || Character.isISOControl(character));
  }

  private static void emit(String text, Emitter emitter) throws IOException {
    boolean escaped = NULLS.contains(text) || text.chars().anyMatch(YamlText::isUnseen);

    ScalarStyle style =
        escaped
            ? ScalarStyle.DOUBLE_QUOTED
            : text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
    emitter.emit(
        new ScalarEvent(null, null, new ImplicitTuple(true, true), text, null, null, style));
  }
}
