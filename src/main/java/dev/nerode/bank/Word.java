package dev.nerode.bank;

import dev.nerode.diagnostic.Place;

/** A word, or some symbols, where a bank mentions it. */
public record Word(String text, Place place) {}
