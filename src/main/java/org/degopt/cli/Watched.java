package org.degopt.cli;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.degopt.problem.Progress;
import org.degopt.problem.Settings;

/** Runs solvers so that a terminal shows their progress and Ctrl-C gets their best answer. */
final class Watched {
  private Watched() {}

  static <T> T run(Terminal terminal, Settings settings, Function<Settings, T> work) {
    long started = System.nanoTime();
    AtomicReference<Progress> latest = new AtomicReference<>();
    return terminal.withStatus(
        () -> Text.progress(latest.get(), (System.nanoTime() - started) / 1e9),
        () ->
            work.apply(
                settings
                    .cancelWhen(terminal.listenForInterrupt())
                    .observedBy(settings.observer().andThen(latest::set))));
  }
}
