package dev.nerode.syntax.plain;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What LaTeX's commands show. A command's name is all the letters after its backslash. */
public final class Commands {
  /** What a command does. */
  enum Effect {
    /** It shows a sign. */
    SIGN,
    /** It changes only how what follows looks. */
    STYLE,
    /** The same, in a way that may mark a state. */
    EMPHASIS,
    HEADING,
    NEW_LINE,
    /** It draws a line across a table. */
    RULE
  }

  /**
   * A command.
   *
   * @param hidden how many of its arguments, before any that is shown, are only settings
   */
  record Command(Effect effect, String sign, int hidden) {}

  /** Each sign, followed at once by its commands. */
  private static final String SIGNS =
      """
      εvarepsilon,epsilon,eps,textepsilon,upepsilon,upvarepsilon λlambda,textlambda,uplambda
      ΛLambda ∅emptyset,varnothing,empty,O,o φphi,varphi ΦPhi ΣSigma,varSigma,sum δdelta,updelta
      ΔDelta ΓGamma αalpha βbeta γgamma σsigma ∪cup,bigcup,union ∨lor,vee ∩cap ∖setminus
      →rightarrow,to,longrightarrow,Rightarrow,Longrightarrow,mapsto,longmapsto,implies,rarr
      →textrightarrow,triangleright,rhd ←leftarrow,gets,longleftarrow,textleftarrow
      ↔leftrightarrow ∗ast,star,textasteriskcentered |mid,vert,textbar ·cdot,centerdot ∘circ
      •bullet,textbullet …ldots,dots,cdots,vdots,ddots,dotsc,dotsb \\backslash,textbackslash
      ~sim ^textasciicircum 'prime {lbrace,textbraceleft }rbrace,textbraceright [lbrack ]rbrack
      ⟨langle ⟩rangle =doteq,coloneqq,coloneq,triangleq,equiv,defeq,eqdef :colon ×times ∈in
      ∉notin ≠neq,ne ≤leq,le ≥geq,ge ⊆subseteq ⊂subset ¬neg,lnot ∀forall ⊢vdash ⊥bot,perp
      ✓checkmark,cmark,Checkmark ✗xmark -textendash,textemdash _textunderscore >textgreater,gt
      <textless,lt ∴therefore ⊔sqcup,bigsqcup □square,Box ␣textvisiblespace
      """;

  /** Commands by their effect. A digit after one counts its hidden arguments. */
  private static final String STYLES =
      """
      text textrm textsf texttt textsc textnormal textup mathrm mathit mathsf mathtt mathcal mathbb
      mathscr mathord mathop mathbin mathrel operatorname mbox hbox ensuremath it rm sf tt em
      ttfamily rmfamily sffamily itshape normalfont tiny scriptsize footnotesize small normalsize
      large Large LARGE huge Huge left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl
      biggr displaystyle textstyle scriptstyle shortstack substack makecell thead strut centering
      raggedright noindent indent nonumber notag limits smallskip medskip bigskip hfill vfill
      newpage clearpage pagebreak maketitle allowbreak qed blacksquare xspace relax hspace1 vspace1
      label1 tag1 phantom1 hphantom1 vphantom1 scalebox1 resizebox2 parbox1 raisebox1 multirow2
      diagbox2 backslashbox2 slashbox2 setlength2 setcounter2 usepackage1 documentclass1
      usetikzlibrary1 pagestyle1 thispagestyle1 rule2
      """;

  private static final String EMPHASES =
      """
      textbf textit emph mathbf boldsymbol bm pmb bf bfseries underline uline boxed fbox framebox
      textcolor1 color1 colorbox1 cellcolor1 rowcolor1 textcircled
      """;

  private static final String HEADINGS =
      "title author date chapter section subsection subsubsection paragraph caption";
  private static final String NEW_LINES = "item par newline linebreak tabularnewline cr";
  private static final String RULES = "hline toprule midrule bottomrule hdashline cline1 cmidrule1";

  /** Only looked up in, so its order never shows. */
  private static final Map<String, Command> KNOWN = new HashMap<>();

  static {
    for (String entry : words(SIGNS)) {
      for (String name : entry.substring(1).split(",")) {
        KNOWN.put(name, new Command(Effect.SIGN, entry.substring(0, 1), 0));
      }
    }
    for (String space : words("quad qquad enspace thinspace space")) {
      KNOWN.put(space, new Command(Effect.SIGN, " ", 0));
    }
    add(STYLES, Effect.STYLE);
    add(EMPHASES, Effect.EMPHASIS);
    add(HEADINGS, Effect.HEADING);
    add(NEW_LINES, Effect.NEW_LINE);
    add(RULES, Effect.RULE);
  }

  private Commands() {}

  /** The sign that a command shows; "" if it only changes how things look, and null if unknown. */
  public static @Nullable String shown(String name) {
    Command command = named(name);
    return command == null || command.hidden() > 0 ? null : command.sign();
  }

  static @Nullable Command named(String name) {
    return KNOWN.get(name);
  }

  private static void add(String names, Effect effect) {
    for (String name : words(names)) {
      int hidden = Math.max(0, Character.digit(name.charAt(name.length() - 1), 10));
      KNOWN.put(
          name.substring(0, name.length() - (hidden > 0 ? 1 : 0)), new Command(effect, "", hidden));
    }
  }

  private static String[] words(String text) {
    return text.strip().replace('\n', ' ').split(" ");
  }
}
