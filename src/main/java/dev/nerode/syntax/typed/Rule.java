package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;

/** A transition as it was typed: its state, its label, and its next state or states. */
public record Rule(String from, String label, String to, Place place) {}
