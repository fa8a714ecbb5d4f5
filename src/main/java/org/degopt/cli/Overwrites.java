package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.degopt.builtin.BuiltIns;
import org.degopt.graph.InputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Refuses a command that would write over a file that it reads, or write one file twice.
 *
 * <p>A flag whose label starts with FILE names an output if its field is a {@link Path}, and an
 * input if it is a string. HOST and the {@code @FILE} of {@code --left} are inputs too.
 */
final class Overwrites {
  /** Linux gives up on a chain of links at this length. */
  private static final int MAX_LINKS = 40;

  /** A file, and what a message calls it. */
  record Use(String role, Path file) {
    @Override
    public String toString() {
      return role + " " + file;
    }
  }

  private Overwrites() {}

  /** Checks the files that a command line names. */
  static void refuse(ParseResult line) {
    List<Use> inputs = new ArrayList<>();
    List<Use> outputs = new ArrayList<>();
    for (ParseResult command = line; command != null; command = command.subcommand()) {
      for (ArgSpec argument : command.matchedArgs().stream().distinct().toList()) {
        String role = argument instanceof OptionSpec flag ? flag.longestName() : "the host";
        Object value = argument.getValue();
        if (value instanceof Path file && argument.paramLabel().startsWith("FILE")) {
          outputs.add(new Use(role, file));
        } else if (value instanceof String text && !text.isEmpty()) {
          input(role, argument.paramLabel(), text).ifPresent(inputs::add);
        }
      }
    }
    refuse(inputs, outputs);
  }

  /** Checks each output against the inputs and the other outputs. */
  static void refuse(List<Use> inputs, List<Use> outputs) {
    for (int i = 0; i < outputs.size(); i++) {
      Use output = outputs.get(i);
      for (Use input : inputs) {
        if (!resumes(input, output)
            && Files.exists(output.file())
            && collide(output.file(), input.file())) {
          throw new InputException(
              output + " would replace an input, " + input + "; choose another " + output.role());
        }
      }
      for (Use earlier : outputs.subList(0, i)) {
        if (collide(output.file(), earlier.file())) {
          throw new InputException(
              earlier + " and " + output + " are the same file; choose another " + output.role());
        }
      }
    }
  }

  /** A start may give way to the answer, which is no worse and replaces it in one step. */
  private static boolean resumes(Use input, Use output) {
    return input.role().equals("--start") && output.role().equals("--out");
  }

  private static Optional<Use> input(String role, String label, String text) {
    if (role.equals("--left") && text.startsWith("@")) {
      return Optional.of(new Use(role, Path.of(text.substring(1))));
    }
    if (label.startsWith("FILE") || (label.equals("HOST") && !BuiltIns.isBuiltIn(text))) {
      // The shell may have opened standard input on the very file.
      return Optional.of(new Use(role, Path.of(text.equals("-") ? "/dev/stdin" : text)));
    }
    return Optional.empty();
  }

  /** Devices and pipes never collide, since writing to them replaces nothing. */
  private static boolean collide(Path a, Path b) {
    try {
      return Files.exists(a)
          ? Files.isRegularFile(a) && Files.isSameFile(a, b)
          : destination(a).equals(destination(b));
    } catch (IOException unreachable) {
      return false; // Whatever opens that file will say what is wrong with it.
    }
  }

  /** Returns the one name of a file that need not exist yet. */
  private static Path destination(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    return folder == null ? target : folder.toRealPath().resolve(target.getFileName());
  }
}
