package dev.nerode.kind;

import dev.nerode.diagnostic.Place;

/** A word, or some symbols, where a bank mentions it. */
public record Mention(String text, Place place) {}
