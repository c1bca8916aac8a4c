package dev.nerode.kind.regular.description;

import dev.nerode.kind.regular.description.Description.AllOf;
import dev.nerode.kind.regular.description.Description.Anchor;
import dev.nerode.kind.regular.description.Description.AnyOf;
import dev.nerode.kind.regular.description.Description.Concatenation;
import dev.nerode.kind.regular.description.Description.Count;
import dev.nerode.kind.regular.description.Description.Length;
import dev.nerode.kind.regular.description.Description.Not;
import dev.nerode.kind.regular.description.Description.Reverse;
import dev.nerode.kind.regular.description.Description.Star;
import dev.nerode.kind.regular.description.Description.Subsequence;
import dev.nerode.kind.regular.description.Description.Substring;
import dev.nerode.kind.regular.description.Description.SymbolAt;
import dev.nerode.kind.regular.description.Description.Value;
import dev.nerode.kind.regular.description.Description.WordList;
import dev.nerode.kind.regular.description.Quantity.Relation;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The descriptions that differ from one in a single point, as a hasty reader might take it. */
public final class NearbyDescriptions {
  /** Longer lists of words or conditions, and longer runs of a symbol, are not varied. */
  private static final int LONGEST_VARIED = 12;

  private static final Description EMPTY_WORD = new WordList(List.of(""));

  private NearbyDescriptions() {}

  /** The likeliest first. Some may have the same language as the description itself. */
  public static List<Description> of(Description description, Alphabet alphabet) {
    if (description instanceof Substring substring) {
      return substring(substring, alphabet);
    } else if (description instanceof Subsequence subsequence) {
      return subsequence(subsequence.word(), alphabet);
    } else if (description instanceof Count count) {
      return count(count, alphabet);
    } else if (description instanceof Length length) {
      return quantities(length.quantity()).stream().<Description>map(Length::new).toList();
    } else if (description instanceof SymbolAt at) {
      return symbolAt(at, alphabet);
    } else if (description instanceof Value value) {
      return residues(value.modulus(), value.remainder()).stream()
          .<Description>map(other -> new Value(value.base(), other.number(), other.remainder()))
          .toList();
    } else if (description instanceof WordList list && list.words().size() <= LONGEST_VARIED) {
      return IntStream.range(0, list.words().size())
          .<Description>mapToObj(i -> new WordList(without(list.words(), i)))
          .toList();
    } else if (description instanceof AllOf all) {
      return combination(all.parts(), AllOf::new, AnyOf::new, alphabet);
    } else if (description instanceof AnyOf any) {
      return combination(any.parts(), AnyOf::new, AllOf::new, alphabet);
    } else if (description instanceof Not not) {
      return Stream.concat(Stream.of(not.part()), of(not.part(), alphabet).stream().map(Not::new))
          .toList();
    } else if (description instanceof Concatenation concatenation) {
      return concatenation(concatenation.parts(), alphabet);
    } else if (description instanceof Star star) {
      return star(star, alphabet);
    } else if (description instanceof Reverse reverse) {
      return Stream.concat(
              Stream.of(reverse.part()), of(reverse.part(), alphabet).stream().map(Reverse::new))
          .toList();
    }
    return List.of();
  }

  /** The symbols side by side, backwards or in any order, and the word cut short. */
  private static List<Description> subsequence(String word, Alphabet alphabet) {
    List<String> symbols = alphabet.split(word);
    if (symbols.size() == 1) {
      return substring(new Substring(Anchor.ANYWHERE, word), alphabet);
    }
    List<Description> nearby = new ArrayList<>();
    nearby.add(new Substring(Anchor.ANYWHERE, word));
    nearby.add(new Subsequence(alphabet.join(backwards(symbols))));
    if (symbols.size() <= LONGEST_VARIED) {
      nearby.add(
          new AllOf(
              symbols.stream().filter(Unseen.values()).map(s -> asOftenAs(s, symbols)).toList()));
    }
    nearby.add(new Subsequence(alphabet.join(without(symbols, symbols.size() - 1))));
    nearby.add(new Subsequence(alphabet.join(without(symbols, 0))));
    return nearby;
  }

  private static Description asOftenAs(String symbol, List<String> symbols) {
    int times = (int) symbols.stream().filter(symbol::equals).count();
    return new Count(symbol, new Quantity(Relation.AT_LEAST, times, 0));
  }

  /** The parts in another order or as conditions on the whole string; one dropped or misread. */
  private static List<Description> concatenation(List<Description> parts, Alphabet alphabet) {
    List<Description> nearby = new ArrayList<>();
    nearby.add(new Concatenation(backwards(parts)));
    nearby.add(new AllOf(parts));
    nearby.add(new AnyOf(parts));
    for (int i = 0; i < parts.size() && parts.size() <= LONGEST_VARIED; i++) {
      if (i > 0 && parts.size() > 2) {
        nearby.add(
            new Concatenation(replaced(replaced(parts, i, parts.get(i - 1)), i - 1, parts.get(i))));
      }
      List<Description> rest = without(parts, i);
      nearby.add(rest.size() == 1 ? rest.get(0) : new Concatenation(rest));
      for (Description part : of(parts.get(i), alphabet)) {
        nearby.add(new Concatenation(replaced(parts, i, part)));
      }
    }
    return nearby;
  }

  /** No empty word; the part once, or at most once; the star moved inwards; the part misread. */
  private static List<Description> star(Star star, Alphabet alphabet) {
    Description part = star.part();
    List<Description> nearby = new ArrayList<>();
    nearby.add(new AllOf(List.of(new Not(EMPTY_WORD), star)));
    nearby.add(part);
    nearby.add(new AnyOf(List.of(EMPTY_WORD, part)));
    if (part instanceof Concatenation concatenation) {
      nearby.add(new Concatenation(starred(concatenation.parts())));
    } else if (part instanceof AnyOf any) {
      nearby.add(new AnyOf(starred(any.parts())));
    } else if (part instanceof WordList list && list.words().size() <= LONGEST_VARIED) {
      List<Description> words =
          list.words().stream().<Description>map(word -> new WordList(List.of(word))).toList();
      nearby.add(new AnyOf(starred(words)));
    }
    of(part, alphabet).forEach(other -> nearby.add(new Star(other)));
    return nearby;
  }

  private static List<Description> starred(List<Description> parts) {
    return parts.stream().<Description>map(Star::new).toList();
  }

  private static List<Description> substring(Substring substring, Alphabet alphabet) {
    String word = substring.word();
    List<Description> nearby = new ArrayList<>();
    Arrays.stream(Anchor.values()).forEach(anchor -> nearby.add(new Substring(anchor, word)));
    nearby.add(new WordList(List.of(word)));
    if (substring.anchor() == Anchor.ANYWHERE) {
      nearby.add(new Count(word, new Quantity(Relation.EXACTLY, 1, 0)));
    }
    List<String> symbols = alphabet.split(word);
    if (symbols.size() > 1) {
      for (int dropped : new int[] {symbols.size() - 1, 0}) {
        nearby.add(new Substring(substring.anchor(), alphabet.join(without(symbols, dropped))));
      }
    }
    return nearby;
  }

  private static List<Description> count(Count count, Alphabet alphabet) {
    Quantity quantity = count.quantity();
    List<Description> nearby = new ArrayList<>();
    quantities(quantity).forEach(other -> nearby.add(new Count(count.word(), other)));
    if (quantity.relation() == Relation.MODULO && quantity.remainder() == 0) {
      nearby.add(
          new AllOf(
              List.of(count, new Count(count.word(), new Quantity(Relation.AT_LEAST, 1, 0)))));
    }
    if (quantity.relation() == Relation.AT_LEAST
        && quantity.number() > 1
        && quantity.number() <= LONGEST_VARIED) {
      String run = alphabet.join(Collections.nCopies(quantity.number(), count.word()));
      nearby.add(new Substring(Anchor.ANYWHERE, run));
    }
    if (alphabet.length(count.word()) == 1) {
      alphabet.symbols().stream()
          .limit(LONGEST_VARIED)
          .forEach(symbol -> nearby.add(new Count(symbol, quantity)));
      nearby.add(new Length(quantity));
    }
    return nearby;
  }

  private static List<Description> symbolAt(SymbolAt at, Alphabet alphabet) {
    List<Description> nearby = new ArrayList<>();
    nearby.add(new SymbolAt(at.position(), !at.fromEnd(), at.symbol()));
    nearby.add(new SymbolAt(at.position() + 1, at.fromEnd(), at.symbol()));
    nearby.add(new SymbolAt(Math.max(1, at.position() - 1), at.fromEnd(), at.symbol()));
    alphabet.symbols().stream()
        .limit(LONGEST_VARIED)
        .forEach(symbol -> nearby.add(new SymbolAt(at.position(), at.fromEnd(), symbol)));
    return nearby;
  }

  private static List<Quantity> quantities(Quantity quantity) {
    int number = quantity.number();
    if (quantity.relation() == Relation.MODULO) {
      return residues(number, quantity.remainder());
    }
    return List.of(
        new Quantity(Relation.AT_LEAST, number, 0),
        new Quantity(Relation.EXACTLY, number, 0),
        new Quantity(Relation.AT_MOST, number, 0),
        new Quantity(quantity.relation(), number + 1, 0),
        new Quantity(quantity.relation(), Math.max(0, number - 1), 0));
  }

  private static List<Quantity> residues(int modulus, int remainder) {
    int smaller = Math.max(2, modulus - 1);
    return List.of(
        new Quantity(Relation.MODULO, modulus, (remainder + 1) % modulus),
        new Quantity(Relation.MODULO, modulus, (remainder + modulus - 1) % modulus),
        new Quantity(Relation.MODULO, modulus + 1, remainder),
        new Quantity(Relation.MODULO, smaller, remainder % smaller));
  }

  private static List<Description> combination(
      List<Description> parts,
      Function<List<Description>, Description> same,
      Function<List<Description>, Description> other,
      Alphabet alphabet) {
    List<Description> nearby = new ArrayList<>(List.of(other.apply(parts)));
    for (int i = 0; i < parts.size() && parts.size() <= LONGEST_VARIED; i++) {
      List<Description> rest = without(parts, i);
      nearby.add(rest.size() == 1 ? rest.get(0) : same.apply(rest));
      for (Description part :
          Stream.concat(of(parts.get(i), alphabet).stream(), Stream.of(new Not(parts.get(i))))
              .toList()) {
        nearby.add(same.apply(replaced(parts, i, part)));
      }
    }
    return nearby;
  }

  private static <T> List<T> replaced(List<T> items, int index, T item) {
    List<T> varied = new ArrayList<>(items);
    varied.set(index, item);
    return varied;
  }

  private static <T> List<T> backwards(List<T> items) {
    List<T> turned = new ArrayList<>(items);
    Collections.reverse(turned);
    return turned;
  }

  private static <T> List<T> without(List<T> items, int index) {
    return IntStream.range(0, items.size()).filter(i -> i != index).mapToObj(items::get).toList();
  }
}
