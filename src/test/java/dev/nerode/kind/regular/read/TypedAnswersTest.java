package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.codes;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and lists with the words, notes and markup that people put around them. */
class TypedAnswersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "|δ|x|y|\n|→s<sub>1</sub>|s<sub>2</sub>|-|\n|*s<sub>2</sub>|-|s2|",
        "δ x y\n-><s> <t> -\n*<t> - <t>",
        "N = (Q, Σ, δ, s, F), where\n1) Q = {s, t},\n2) δ is\n  x y\ns t -\nt - t\n"
            + "3) s is the initial state, and\n4) F = {t}.",
        "  x y\ns t -\nt - t\nThe initial state is s and the only final state is t.",
        "  x y\n->s t -\nt - u\nu - u\nStates t and u are accepting.",
        "→ marks the start state\n  x y\n→s t -\n*t - t\nKey: → = start, * = final",
        "  x y // symbols\n->s t - // nothing read\n*t - t # after the x\n",
        "State\tNext state on x\tNext state for input = y\n->s\tt\t-\n*t\t-\tt",
        "    x  y  λ  λ-closure\n->s t  -  -  {s}\n*t     t  -  {t}",
        "     x  y  Meaning\n->s  t  -  nothing has been read yet\n*t   -  t  one x was read",
        "State;Description;x;y\n>s;nothing yet;t;\n*t;after x;;t",
        "  x y\n->E = {1} F -\n*F = {2, 3} - G\n*G={2} - G",
        "DFA state,NFA states,x,y\nS,>{1},T,\nT,\"*{2,3}\",,T",
        "Source|Target|Symbol\n-|-|-\n->s|*t|x\nt|t|y",
        "initial,s\nfinal,t\nstate,input,next state\ns,x,t\nt,y,t",
        "start: s\nfinal: t\ns → t on input x\nt -> t : y",
        "A = ({s, t}, {x, y}, s, {t}, δ)\nδ(s,x) = t\nδ(t,y) = t",
        "δ(s,x) = t\nδ(t,y) = t\ns is the start state. t is final.",
        "start: s\nF = {t}\nδ = {\n  (s, x, t),\n  ((t, y), t)\n}."
      })
  void readsWhatWasMeant(String text) {
    Reading reading = read(text, "xy");
    assertLanguage(reading, "xy*");
    assertThat(reading.diagnostics()).noneMatch(found -> found.severity() == Severity.REVIEW);
  }

  @Test
  void aRuleMayListSymbolsButNotFurtherRules() {
    assertLanguage(read("start: s\naccept: t\ns -> t on x or y"), "x|y");
    assertThat(fault("start: s\ns -> t on x, s on y").message()).contains("several transitions");
  }

  @Test
  void oneLineMayGiveAStateBothParts() {
    assertLanguage(read("Start and final state: e\nq x\ne o\no e"), "(xx)*");
  }

  @Test
  void aSubsetNamedFIsNotTheSetOfAcceptingStates() {
    assertLanguage(read("  x\n->*E = {1} F\nF = {2,3} E", "x"), "(xx)*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "q,x,Notes~>s,t,~t,t,goal@unread-accepting@3",
        "δ x~->s t~*t* t@unread-accepting@3",
        "δ x~->**s** s@unread-accepting@2",
        "q x~->s t~t t~// F = {t}@unread-accepting@4",
        "q x~->s t~t t // accept here@unread-accepting@3",
        "My DFA ends well in t~q x~->s t~t t~It accepts there, in that state@unread-accepting@5",
        "|q|x|~|->s|t|~|<b>t</b>|t|@unread-accepting@3",
        "start: s~# t accepts~δ(s,x) = t@unread-accepting@2",
        "q,x,Notes~>*s,t,~t,t,accepting state@unread-remark@3",
        "q x~->*s t~t t~t is the start state@unread-remark@4",
        "q x~->*s t~t t~Every state but the first one is also final@unread-remark@4",
        "q & x~$\\to s$ & t~\\underline{t} & t@unread-accepting@3",
        "t has a double circle~q x~->s t~t t@unread-accepting@1",
        "q x y~->*s t t~t t t~s is not final@unread-remark@4",
        "q x y~->*s t t~t t t~* = initial state@unread-remark@4",
        "start: s~accept: s~s -> *t on x@unread-remark@3",
        "q x~->s >1~>1 t~*t t@doubtful-start@3",
        "q x ε-closure~->s t {s,t}~*t t {t}@unread-closures@1"
      })
  void callsAPersonWhereItIsUnsure(String text, String code, int line) {
    assertThat(read(text.replace('~', '\n')).diagnostics())
        .filteredOn(found -> found.severity() == Severity.REVIEW)
        .extracting(found -> found.code() + " " + found.place().line())
        .containsExactly(code + " " + line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Final exam\nq x\n->s s",
        "A DFA accepting nothing\nq x\n->A A",
        "M = (Q, Σ, δ, s, F)\nq x\n->s s",
        "q x\n->s s\nAccepting states: none",
        "state,x,accepting\n>s,s,no"
      })
  void aTableThatSimplyHasNoMarkIsGraded(String text) {
    assertThat(codes(read(text))).containsExactly("no-accepting-mark");
  }

  @Test
  void namesTheMemberOfASetThatIsNoTriple() {
    assertThat(fault("s = p\nΔ = {(p,x,q), (q,y)}").message()).contains("(q,y)", "not a trans");
  }
}
