package org.degopt.cli;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.degopt.problem.Progress;
import org.degopt.problem.Result;

/** What {@code --verbose} says: each improvement with its finder, and where the time went. */
final class Commentary implements Consumer<Progress> {
  private final Terminal terminal;
  private String value = Text.number(null);

  Commentary(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(Progress progress) {
    boolean found = !value.equals(Text.number(progress.value()));
    value = Text.number(progress.value());
    terminal.comment(
        String.format(
            Locale.ROOT,
            "%8.3f s  %s %s  by %s",
            progress.seconds(),
            found ? "value" : "bound",
            found ? value : Text.number(progress.bound()),
            progress.method()));
  }

  void close(Result result) {
    result.secondsByMethod().entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEach(
            spent ->
                terminal.comment(
                    String.format(
                        Locale.ROOT, "%8.3f s  in %s", spent.getValue(), spent.getKey())));
  }
}
