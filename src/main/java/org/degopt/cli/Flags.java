package org.degopt.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Hands the flags of a mixin to the library, which knows them by the same names. */
final class Flags {
  private Flags() {}

  /** Returns those that were given, with their values. */
  static List<String> given(CommandSpec mixin) {
    List<String> arguments = new ArrayList<>();
    for (OptionSpec option : mixin.options()) {
      Object value = option.getValue();
      String name = option.longestName();
      if (value instanceof String text) {
        arguments.addAll(List.of(name, text));
      } else if (value instanceof Boolean on && (on || option.negatable())) {
        arguments.add(on ? name : name.replaceFirst("--", "--no-"));
      }
    }
    return arguments;
  }
}
