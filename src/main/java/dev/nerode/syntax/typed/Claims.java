package dev.nerode.syntax.typed;

import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What a line of prose says of states: "q0 is the start state", "q2: two zeros (accepting)", or in
 * a legend "* = final".
 *
 * @param sure what it says in so many words
 * @param subject the state that it begins by naming, as a gloss does; or ""
 * @param others the states that it names apart from these
 * @param misreadsMarks whether it gives a mark another meaning than we do
 */
record Claims(List<Claim> sure, String subject, List<String> others, boolean misreadsMarks) {
  /** That a state has a part, or has not. */
  record Claim(String state, Part part, boolean holds) {}

  private enum Type {
    NAME,
    MARK,
    PART,
    /** A comma, colon or dash. */
    PAUSE,
    /** A stop, bracket or bar. */
    STOP,
    /** A word that adds nothing. */
    IDLE,
    OTHER
  }

  private record Token(Type type, String text, Words.Role role) {}

  private static final List<String> MARKS =
      List.of("-->", "->", "=>", "→", "←", "↔", ">", "*", "∗");
  private static final List<String> PREPOSITIONS =
      List.of("before", "after", "from", "to", "than", "into", "if", "when");

  /**
   * Reads a text.
   *
   * @param about the state whose row the text stands in, or ""
   * @param states gives the state that a name stands for, or ""
   */
  static Claims in(String text, String about, UnaryOperator<String> states) {
    List<Token> tokens = tokens(text, states);
    String subject = about.isEmpty() ? subject(tokens) : about;
    List<Claim> sure = new ArrayList<>();
    boolean misreads = false;
    for (int from = 0, at = 0; at <= tokens.size(); at++) {
      if (at == tokens.size()
          || tokens.get(at).type() == Type.STOP
          || tokens.get(at).type() == Type.OTHER) {
        // In "q0 (start), q1 (final)" each bracket is about the name before it.
        boolean beside =
            from > 1
                && tokens.get(from - 1).text().equals("(")
                && tokens.get(from - 2).type() == Type.NAME;
        misreads |=
            read(clause(tokens, from, at), beside ? tokens.get(from - 2).text() : subject, sure);
        from = at + 1;
      }
    }
    Set<String> spokenOf = sure.stream().map(Claim::state).collect(Collectors.toSet());
    List<String> others =
        tokens.stream()
            .filter(token -> token.type() == Type.NAME)
            .map(Token::text)
            .filter(state -> !state.equals(subject) && !spokenOf.contains(state))
            .toList();
    return new Claims(sure, subject, others, misreads);
  }

  boolean namesState() {
    return !sure.isEmpty() || !subject.isEmpty() || !others.isEmpty();
  }

  private static String subject(List<Token> tokens) {
    for (int at = 0; at + 1 < tokens.size(); at++) {
      Token token = tokens.get(at);
      Token next = tokens.get(at + 1);
      if (token.type() == Type.NAME) {
        return next.role() == Words.Role.VERB
                || (next.type() != Type.NAME && !next.text().equals(","))
            ? token.text()
            : "";
      } else if (token.type() != Type.STOP
          && token.type() != Type.MARK
          && token.role() != Words.Role.STATE) {
        break;
      }
    }
    return "";
  }

  /** The tokens between two indices, less those that belong with the other words on either side. */
  private static List<Token> clause(List<Token> tokens, int from, int to) {
    List<Token> run = tokens.subList(from, to);
    List<Type> order =
        run.stream()
            .map(Token::type)
            .filter(type -> type == Type.NAME || type == Type.PART)
            .toList();
    boolean linked =
        run.stream().anyMatch(token -> token.role() == Words.Role.VERB || token.text().equals(":"));
    int first = 0;
    int last = run.size();
    if (from > 0
        && tokens.get(from - 1).type() == Type.OTHER
        && !(linked
            && order.indexOf(Type.PART) == 0
            && order.contains(Type.NAME)
            && !PREPOSITIONS.contains(Words.lower(tokens.get(from - 1).text())))) {
      while (first < last && run.get(first).type() != Type.PAUSE) {
        first++;
      }
    }
    // "q is the final state because …" is whole, but "q is the start of …" and "accept q if …" are
    // not.
    int noun = run.stream().map(Token::role).toList().lastIndexOf(Words.Role.STATE);
    boolean whole =
        !order.isEmpty()
            && order.get(order.size() - 1) == Type.PART
            && ((noun > 0 && run.get(noun - 1).type() == Type.PART)
                || (linked
                    && order.get(0) == Type.NAME
                    && run.get(run.size() - 1).text().equals("accepting")));
    if (to < tokens.size() && tokens.get(to).type() == Type.OTHER && !whole) {
      do {
        last--;
      } while (last > first && run.get(last).type() != Type.PAUSE);
    }
    return first < last ? run.subList(first, last) : List.of();
  }

  /** Pairs names with parts in the order typed. Returns whether a legend disagrees with us. */
  private static boolean read(List<Token> clause, String subject, List<Claim> sure) {
    boolean legend =
        subject.isEmpty() && clause.stream().noneMatch(token -> token.type() == Type.NAME);
    List<List<Token>> groups = new ArrayList<>();
    for (Token token : clause) {
      if (token.type() == Type.PART || token.type() == (legend ? Type.MARK : Type.NAME)) {
        if (groups.isEmpty() || groups.get(groups.size() - 1).get(0).type() != token.type()) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(token);
      }
    }
    if (groups.size() == 1
        && groups.get(0).get(0).type() == Type.PART
        && !legend
        && !subject.isEmpty()) {
      groups.add(List.of(new Token(Type.NAME, subject, Words.Role.OTHER)));
    } else if (groups.size() == 3) {
      splitMiddle(groups);
    }
    boolean misreads = false;
    for (int at = 0; groups.size() % 2 == 0 && at < groups.size(); at += 2) {
      boolean partsFirst = groups.get(at).get(0).type() == Type.PART;
      for (Token name : groups.get(partsFirst ? at + 1 : at)) {
        List<Claim> claims = claims(name.text(), groups.get(partsFirst ? at : at + 1));
        MarkedName mark = MarkedName.of(name.text() + " x");
        misreads |=
            legend
                && claims.stream()
                    .anyMatch(
                        claim ->
                            claim.holds()
                                != (claim.part() == Part.START ? mark.start() : mark.accepting()));
        sure.addAll(legend ? List.of() : claims);
      }
    }
    return misreads;
  }

  /** In "The start is p, and q is final", two clauses meet in the middle. There is one start. */
  private static void splitMiddle(List<List<Token>> groups) {
    List<Token> middle = groups.get(1);
    boolean ofNames = middle.get(0).type() != Type.PART;
    if (ofNames && middle.size() == 1) {
      groups.add(middle);
    } else if (ofNames || (middle.size() == 2 && middle.get(0).role() != Words.Role.NOT)) {
      int cut = !ofNames || groups.get(0).get(0).role() == Words.Role.START ? 1 : middle.size() - 1;
      groups.set(1, middle.subList(0, cut));
      groups.add(2, middle.subList(cut, middle.size()));
    }
  }

  private static List<Claim> claims(String state, List<Token> parts) {
    List<Claim> claims = new ArrayList<>();
    boolean denied = false;
    for (Token token : parts) {
      if (token.role() != Words.Role.NOT) {
        claims.add(
            new Claim(
                state,
                token.role() == Words.Role.START ? Part.START : Part.ACCEPT,
                denied == (token.role() == Words.Role.REJECT)));
      }
      denied = token.role() == Words.Role.NOT;
    }
    return claims;
  }

  private static List<Token> tokens(String text, UnaryOperator<String> states) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int from = at;
      char c = text.charAt(at);
      int close = "{[".indexOf(c) < 0 ? -1 : text.indexOf(c == '{' ? '}' : ']', at);
      String set = close < 0 ? "" : states.apply(text.substring(at, close + 1));
      String mark =
          MARKS.stream().filter(known -> text.startsWith(known, from)).findFirst().orElse("");
      at =
          !set.isEmpty()
              ? close + 1
              : Math.max(Words.endOf(text, at), at + Math.max(1, mark.length()));
      if (!set.isEmpty() || !mark.isEmpty()) {
        tokens.add(new Token(set.isEmpty() ? Type.MARK : Type.NAME, set + mark, Words.Role.OTHER));
      } else if (Words.endOf(text, from) > from) {
        tokens.add(
            word(
                text,
                from,
                at,
                tokens.isEmpty() ? Words.Role.STATE : tokens.get(tokens.size() - 1).role(),
                states));
      } else if (c == '-' && from > 0 && Character.isLetter(text.charAt(from - 1))) {
        continue;
      } else if (!Notation.isSpace(c) && "{}\"'&/".indexOf(c) < 0) {
        Type type =
            ",:=-∈".indexOf(c) >= 0
                ? Type.PAUSE
                : ".;()[]|!".indexOf(c) >= 0 ? Type.STOP : Type.OTHER;
        tokens.add(new Token(type, String.valueOf(c), Words.Role.OTHER));
      }
    }
    return tokens;
  }

  private static Token word(
      String text, int from, int to, Words.Role before, UnaryOperator<String> states) {
    String typed = text.substring(from, to);
    String word =
        from > 0 && text.charAt(from - 1) == '\'' && typed.endsWith("'")
            ? typed.substring(0, typed.length() - 1)
            : typed;
    int next = Key.skip(text, to, " ");
    String following = text.substring(next, Words.endOf(text, next));
    Words.Role role = Words.roleOf(word);
    Words.Role after = Words.roleOf(following);
    // A state may be called "a", "start" or "1", which are words too.
    boolean isWord =
        (role != Words.Role.OTHER
                && word.length() > 1
                && (after == Words.Role.STATE || text.startsWith(":", to)))
            || (word.equalsIgnoreCase("a")
                && following.length() > 1
                && after != Words.Role.VERB
                && !following.equals("and")
                && !(after == Words.Role.ACCEPT && following.endsWith("s")))
            || (word.chars().allMatch(Character::isDigit)
                && before == Words.Role.OTHER
                && from > 1
                && Character.isLetter(text.charAt(from - 2)));
    String state = isWord ? "" : states.apply(word);
    if (!state.isEmpty()) {
      return new Token(Type.NAME, state, Words.Role.OTHER);
    } else if (role == Words.Role.OTHER
        && (text.startsWith("∈ ", from - 2)
            || ((text.startsWith("=", next) || text.startsWith(":", next))
                && beginsClause(text, from)))) {
      Part part = Part.ofLetter(word).orElse(Part.STATES);
      role = part == Part.ACCEPT ? Words.Role.ACCEPT : part == Part.START ? Words.Role.START : role;
    }
    return new Token(
        switch (role) {
          case START, ACCEPT, REJECT, NOT -> Type.PART;
          case STATE, VERB, FILLER -> Type.IDLE;
          case OTHER -> Type.OTHER;
        },
        word,
        role);
  }

  /** The F of "Q − F = {p}" does not. */
  private static boolean beginsClause(String text, int from) {
    String before = text.substring(Math.max(0, from - 3), from).strip();
    return before.isEmpty() || ",;.(".indexOf(before.charAt(before.length() - 1)) >= 0;
  }
}
