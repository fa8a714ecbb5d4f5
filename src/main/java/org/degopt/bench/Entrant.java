package org.degopt.bench;

import java.util.Arrays;
import java.util.Locale;
import org.degopt.graph.InputException;
import org.degopt.problem.Settings;
import org.degopt.solver.model.Formulation;

/**
 * A solver with its settings, written like {@code cpsat:plain:threads=2:seed=7}.
 *
 * @param label the entry as it was written, which names it in results
 */
public record Entrant(String label, String solver, Formulation model, int threads, long seed) {
  /** Reads an entry, with the defaults for what it leaves out. */
  public static Entrant parse(String entry, Formulation defaultModel, Settings defaults) {
    String[] parts = entry.split(":", -1);
    Formulation model = defaultModel;
    Settings settings = defaults;
    for (String part : Arrays.asList(parts).subList(1, parts.length)) {
      if (part.matches("plain|strong")) {
        model = Formulation.valueOf(part.toUpperCase(Locale.ROOT));
      } else if (part.matches("threads=\\d{1,9}")) {
        settings = settings.withThreads(Integer.parseInt(part.substring("threads=".length())));
      } else if (part.matches("seed=-?\\d{1,18}")) {
        settings = settings.withSeed(Long.parseLong(part.substring("seed=".length())));
      } else {
        throw new InputException(
            "'" + entry + "' is not a solver entry; write it like cpsat:plain:threads=2:seed=7");
      }
    }
    return new Entrant(entry, parts[0], model, settings.threads(), settings.seed());
  }
}
