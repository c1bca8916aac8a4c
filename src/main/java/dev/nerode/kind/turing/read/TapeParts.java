package dev.nerode.kind.turing.read;

import dev.nerode.kind.turing.machine.Tape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file declares beside the parts of a finite automaton. */
final class TapeParts {
  final List<String> symbols = new ArrayList<>();
  final List<String> rejecting = new ArrayList<>();
  @Nullable String blank;
  @Nullable Tape tape;
}
