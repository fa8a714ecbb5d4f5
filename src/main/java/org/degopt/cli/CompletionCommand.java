package org.degopt.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = {
      "Prints a script that completes commands and flags in bash and zsh.",
      "",
      "  source <(degopt completion)",
      ""
    })
final class CompletionCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Supplier<CommandLine> program;

  CompletionCommand(Terminal terminal, Supplier<CommandLine> program) {
    this.terminal = terminal;
    this.program = program;
  }

  @Override
  public Integer call() throws IOException {
    terminal.print(picocli.AutoComplete.bash("degopt", program.get()));
    return Exit.ANSWERED;
  }
}
