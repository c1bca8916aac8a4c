package dev.nerode.kind;

/** How the steps of a minimisation find the classes. */
public enum MinimisationMethod {
  TABLE,
  PARTITION
}
