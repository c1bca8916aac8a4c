package dev.nerode.syntax.picture;

/** Mermaid. */
public final class MermaidFormat {
  public static boolean opens(String line) {
    return line.startsWith("stateDiagram");
  }
}
