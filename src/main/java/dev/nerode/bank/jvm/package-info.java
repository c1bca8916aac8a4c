/** Loads a config and its bank from files, and checks them with Bean Validation. */
@NullMarked
package dev.nerode.bank.jvm;

import org.jspecify.annotations.NullMarked;
