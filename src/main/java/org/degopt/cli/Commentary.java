package org.degopt.cli;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.degopt.problem.Progress;
import org.degopt.problem.Result;
import org.jspecify.annotations.Nullable;

/** What {@code --verbose} says: each improvement with its finder, and where the time went. */
final class Commentary implements Consumer<Progress> {
  private final Terminal terminal;
  private @Nullable BigDecimal value;

  Commentary(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(Progress progress) {
    boolean found = !Objects.equals(value, progress.value());
    value = progress.value();
    terminal.comment(
        String.format(
            Locale.ROOT,
            "%8.3f s  %s %s  by %s",
            progress.seconds(),
            found ? "value" : "bound",
            Text.number(found ? value : progress.bound()),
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
