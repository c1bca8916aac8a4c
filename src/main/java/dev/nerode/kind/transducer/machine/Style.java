package dev.nerode.kind.transducer.machine;

/** Where a transducer's outputs are written. */
public enum Style {
  /** On the transitions. */
  MEALY("Mealy machine"),
  /** In the states. */
  MOORE("Moore machine");

  private final String noun;

  Style(String noun) {
    this.noun = noun;
  }

  /** "Mealy machine". */
  public String noun() {
    return noun;
  }
}
