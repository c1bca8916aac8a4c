package dev.nerode.syntax.picture;

import dev.nerode.syntax.picture.TikzPicture.Trait;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.NameSets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads TikZ's lists of options, and keeps the styles that they define. */
final class TikzOptions {
  private static final List<String> SIDES =
      List.of("", "above", "below", "left", "right", "byarrow", "bydouble", "bydiamond");

  /** Traits of which a line or node has one, so that a later one replaces an earlier. */
  private static final List<Set<Trait>> CHOICES =
      List.of(
          EnumSet.of(Trait.FORWARD, Trait.BACKWARD, Trait.TWO_WAY, Trait.HEADLESS),
          EnumSet.of(Trait.DASHED, Trait.SOLID),
          EnumSet.of(Trait.DRAWN, Trait.UNDRAWN));

  /** Options that say where a node is, or what is written beside it. */
  private static final List<String> PLACING =
      List.of(
          "above",
          "below",
          "left",
          "right",
          "at",
          "xshift",
          "yshift",
          "shift",
          "node distance",
          "name",
          "label",
          "pin",
          "initial",
          "anchor",
          "on grid");

  private final Map<String, Set<Trait>> styles = new HashMap<>();

  /** The outer traits and the inner, which win where they disagree. */
  static Set<Trait> inherit(Set<Trait> outer, Set<Trait> inner) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    traits.addAll(outer);
    for (Set<Trait> choice : CHOICES) {
      if (inner.stream().anyMatch(choice::contains)) {
        traits.removeAll(choice);
      }
    }
    traits.addAll(inner);
    return traits;
  }

  /** The options of a node that bear on how it looks, in a fixed order. */
  static String looks(String list) {
    return String.join(
        "",
        split(list).stream()
            .filter(option -> PLACING.stream().noneMatch(option::startsWith))
            .sorted()
            .toList());
  }

  /** The traits that a list gives. Styles are resolved as they stand now, so they cannot loop. */
  Set<Trait> traits(String list) {
    return traits(list, 1);
  }

  /** The traits of a style such as "every node". */
  Set<Trait> style(String name) {
    return styles.getOrDefault(name, Set.of());
  }

  void define(String name, String list, boolean adds) {
    define(name, traits(list), adds);
  }

  /** The labels that a list puts on a line: "a" in quotes, or edge label=a. */
  static List<String> labels(String list) {
    List<String> labels = new ArrayList<>();
    for (String option : split(list)) {
      if (option.startsWith("\"") && option.lastIndexOf('"') > 0) {
        labels.add(option.substring(1, option.lastIndexOf('"')));
      } else if (option.startsWith("edge label") && option.contains("=")) {
        labels.add(option.substring(option.indexOf('=') + 1).strip());
      }
    }
    return labels;
  }

  /** The value of an option such as name=q0, or "". */
  static String value(String list, String key) {
    for (String option : split(list)) {
      int equals = option.indexOf('=');
      if (equals > 0 && option.substring(0, equals).strip().equals(key)) {
        return option.substring(equals + 1).strip();
      }
    }
    return "";
  }

  private void define(String name, Set<Trait> traits, boolean adds) {
    styles.put(name, adds ? inherit(style(name), traits) : traits);
  }

  private Set<Trait> traits(String list, int depth) {
    TreeLimits.require(depth * 10, 0);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (String option : split(list)) {
      int equals = option.indexOf('=');
      String key = (equals < 0 ? option : option.substring(0, equals)).strip();
      if (equals > 0 && key.endsWith("style") && key.contains("/.")) {
        String body = option.substring(equals + 1).strip();
        define(
            key.substring(0, key.indexOf("/.")).strip(),
            traits(
                NameSets.isBracketed(body) ? body.substring(1, body.length() - 1) : body,
                depth + 1),
            key.endsWith("append style"));
      } else {
        String value = equals < 0 ? "" : option.substring(equals + 1).strip();
        traits = inherit(traits, style(key));
        Optional<Trait> own =
            key.equals("arrows")
                ? arrowheads(value.replace("{", "").replace("}", ""), false)
                : builtIn(key.replace(" ", ""), equals >= 0, value);
        if (own.isPresent()) {
          traits = inherit(traits, EnumSet.of(own.get()));
        }
      }
    }
    return traits;
  }

  private static Optional<Trait> builtIn(String key, boolean hasValue, String value) {
    if (key.equals("state") || key.equals("statewithoutoutput") || key.equals("circle")) {
      return Optional.of(Trait.STATE);
    } else if (key.equals("statewithoutput")) {
      return Optional.of(Trait.OUTPUT);
    } else if (key.startsWith("initial") && SIDES.contains(key.substring("initial".length()))) {
      return Optional.of(Trait.INITIAL);
    } else if (key.equals("double")
        || key.equals("doubledistance")
        || key.equals("accept")
        || key.equals("final")
        || (key.startsWith("accepting") && SIDES.contains(key.substring("accepting".length())))) {
      return Optional.of(Trait.ACCEPTING);
    } else if (key.equals("draw") || (key.endsWith("opacity") && isUnseen(key, value))) {
      return Optional.of(isUnseen(key, value) ? Trait.UNDRAWN : Trait.DRAWN);
    } else if (key.endsWith("dashed") || key.endsWith("dotted") || key.equals("dashpattern")) {
      return Optional.of(Trait.DASHED);
    } else if (key.equals("solid")) {
      return Optional.of(Trait.SOLID);
    } else if ((key.equals("decorate") && !value.equals("false")) || key.equals("snake")) {
      return Optional.of(Trait.DECORATED);
    } else if (key.startsWith("\\")) {
      return Optional.of(Trait.MACRO);
    }
    return arrowheads(key, hasValue);
  }

  private static boolean isUnseen(String key, String value) {
    return key.equals("draw")
        ? value.equals("none")
        : value.equals("0") && (key.equals("opacity") || key.equals("drawopacity"));
  }

  private static Optional<Trait> arrowheads(String key, boolean hasValue) {
    int dash = key.indexOf('-');
    if (key.equals("-")) {
      return Optional.of(Trait.HEADLESS);
    } else if (dash < 0 || key.startsWith("\"") || (hasValue && !key.contains("{"))) {
      return Optional.empty();
    }
    boolean atStart = dash > 0 && !key.startsWith("|-") && !key.startsWith(">-");
    return Optional.of(
        !atStart ? Trait.FORWARD : dash < key.length() - 1 ? Trait.TWO_WAY : Trait.BACKWARD);
  }

  private static List<String> split(String list) {
    List<String> options = new ArrayList<>();
    boolean quoted = false;
    for (int at = 0, from = 0, depth = 0; at <= list.length(); at++) {
      char c = at < list.length() ? list.charAt(at) : ',';
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      quoted ^= c == '"';
      if (at == list.length() || (c == ',' && depth <= 0 && !quoted)) {
        options.add(list.substring(from, at).strip());
        TreeLimits.require(0, options.size());
        from = at + 1;
      }
    }
    return options;
  }
}
