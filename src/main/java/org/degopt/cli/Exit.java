package org.degopt.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.degopt.DegreePolytope;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Spelling;
import org.degopt.graph.InputException;
import org.degopt.polytope.Budget;
import org.degopt.problem.Result;
import org.degopt.problem.Verdict;
import picocli.CommandLine;

/** The exit codes, and the one message that each kind of failure gets. */
final class Exit {
  static final int ANSWERED = 0;
  static final int REFUTED = 1;
  static final int BAD_INPUT = 2;
  static final int INCONCLUSIVE = 3;
  static final int INTERNAL_ERROR = 4;

  private Exit() {}

  static int of(Result result) {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE, INFEASIBLE -> ANSWERED;
      case UNKNOWN -> INCONCLUSIVE;
      case UNSUPPORTED -> BAD_INPUT;
      case ERROR -> result.isInvalid() ? REFUTED : INTERNAL_ERROR;
    };
  }

  static int of(Verdict verdict) {
    return switch (verdict) {
      case CONFIRMED -> ANSWERED;
      case REFUTED -> REFUTED;
      case INCONCLUSIVE -> INCONCLUSIVE;
    };
  }

  /** Returns the graver of two codes. */
  static int worse(int a, int b) {
    List<Integer> order = List.of(ANSWERED, INCONCLUSIVE, BAD_INPUT, INTERNAL_ERROR, REFUTED);
    return order.indexOf(a) > order.indexOf(b) ? a : b;
  }

  static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof UncheckedIOException wrapped) {
      return report(requireNonNull(wrapped.getCause()), terminal);
    }
    if (failure instanceof IOException cause && isClosedPipe(cause)) {
      return ANSWERED;
    }
    if (failure instanceof Budget.OutOfReach
        || failure instanceof DegreePolytope.OutOfReachException) {
      terminal.error(String.valueOf(failure.getMessage()));
      return INCONCLUSIVE;
    }
    if (failure instanceof InputException || failure instanceof InvalidPathException) {
      terminal.error(String.valueOf(failure.getMessage()));
    } else if (failure instanceof OutOfMemoryError) {
      terminal.error("out of memory: " + Heap.advice());
    } else if (failure instanceof IOException) {
      terminal.error("cannot read or write: " + failure.getMessage());
    } else {
      terminal.error("internal error; please report it with the lines below");
      failure.printStackTrace(terminal.err());
      terminal.err().flush();
      return INTERNAL_ERROR;
    }
    return BAD_INPUT;
  }

  /** Only the message tells, and the system translates it; so a pipe is broken here to compare. */
  private static boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException broken) {
      if (message.equals(broken.getMessage())) {
        return true;
      }
    }
    return message.matches("Broken pipe|The pipe .*");
  }

  static int reportUsage(CommandLine.ParameterException failure, Terminal terminal) {
    CommandLine.Model.CommandSpec command = failure.getCommandLine().getCommandSpec();
    String message =
        failure.getCause() instanceof InputException cause
            ? cause.getMessage()
            : failure.getMessage();
    String hint = "";
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      boolean flag = word.startsWith("-");
      message =
          (flag
                  ? "unknown flag "
                  : command.subcommands().isEmpty() ? "unexpected argument " : "unknown command ")
              + Quoting.excerpt(word);
      hint =
          Spelling.suggest(
              word.replaceFirst("=.*", ""),
              (flag ? command.optionsMap() : command.subcommands()).keySet().stream());
    }
    terminal.error(
        message + (hint.isEmpty() ? "; see '" + command.qualifiedName() + " --help'" : hint));
    return BAD_INPUT;
  }
}
