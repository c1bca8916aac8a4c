/** Answers to text, one class a format. {@code AnswerWriter} chooses among them. */
@NullMarked
package dev.nerode.kind.regular.write;

import org.jspecify.annotations.NullMarked;
