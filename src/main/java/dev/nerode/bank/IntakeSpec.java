package dev.nerode.bank;

import dev.nerode.format.tree.Node;

/** The config's keys about submissions. */
public record IntakeSpec(Node.Mapping source) implements Spec {
  static IntakeSpec read(Fields config) {
    return new IntakeSpec(config.mapping());
  }
}
