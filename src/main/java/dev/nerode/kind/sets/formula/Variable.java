package dev.nerode.kind.sets.formula;

/** A letter that stands for a number or a word. Two with one name are still two variables. */
public final class Variable {
  private final String name;
  private final boolean isWord;

  public Variable(String name, boolean isWord) {
    this.name = name;
    this.isWord = isWord;
  }

  public String name() {
    return name;
  }

  public boolean isWord() {
    return isWord;
  }
}
