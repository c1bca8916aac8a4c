package dev.nerode.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.Locale;

/**
 * Jazzer's entry point. Its one argument names a {@link Target}; docs/limits.md has the command.
 */
public final class Fuzzer {
  private static Target target = Target.XML;

  private Fuzzer() {}

  public static void fuzzerInitialize(String[] arguments) {
    target = Target.valueOf(arguments[0].toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public static void fuzzerTestOneInput(FuzzedDataProvider input) {
    target.run(input.consumeRemainingAsBytes());
  }
}
