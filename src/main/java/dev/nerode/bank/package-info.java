/**
 * YAML trees to exercises and settings. Binding is by hand and without reflection, so the students'
 * page reads a pack with this same code; files and Bean Validation are in {@code bank.jvm}.
 */
@NullMarked
package dev.nerode.bank;

import org.jspecify.annotations.NullMarked;
