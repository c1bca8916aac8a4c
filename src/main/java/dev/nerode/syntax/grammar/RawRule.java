package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Place;

/** A rule whose sides are still text. The right one may hold several alternatives. */
record RawRule(String left, String right, Place place) {}
