package dev.nerode.bank;

/** A list's item that is known by its id. */
public interface Identified extends Spec {
  /** The id, or "" if it was left out. */
  String id();
}
