/**
 * What the readers of typed text share, once it is plain.
 *
 * <ul>
 *   <li>Cells and names: {@code Separator}, {@code MarkedName}, {@code NameSets}, {@code
 *       TypedNames}.
 *   <li>Keys and their values: {@code Outline}, made from {@code Key} and {@code Tuple}.
 *   <li>Transitions on a line: {@code RuleReader} and {@code WordedRules}.
 *   <li>All that is left: {@code Remarks}, which reads {@code Claims} and settles {@code Marks}.
 *   <li>The vocabulary of them all: {@code Words} and {@code Part}.
 * </ul>
 */
@NullMarked
package dev.nerode.syntax.typed;

import org.jspecify.annotations.NullMarked;
