package org.degopt.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Passes notes on. In a stream of graphs, those that differ only in numbers soon stop. */
final class StreamNotes implements Consumer<String> {
  private final Terminal terminal;
  private final Map<String, Long> seen = new HashMap<>();
  private boolean streaming;

  StreamNotes(Terminal terminal) {
    this.terminal = terminal;
  }

  synchronized void startStream() {
    streaming = true;
  }

  @Override
  public synchronized void accept(String note) {
    long times = streaming ? seen.merge(note.replaceAll("[\\d.]+", "0"), 1L, Long::sum) : 1;
    if (times <= 2) {
      terminal.note(times == 1 ? note : note + " (further notes like this are left out)");
    }
  }
}
