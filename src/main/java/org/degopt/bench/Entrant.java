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
 * @param program how an outside solver is run, so that a change is noticed; otherwise empty
 * @param external the file of further solvers that the command line named, or empty
 */
public record Entrant(
    String label,
    String solver,
    Formulation model,
    int threads,
    long seed,
    String program,
    String external) {
  private static final String MEANS = " = ";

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
    return new Entrant(entry, parts[0], model, settings.threads(), settings.seed(), "", "");
  }

  /** Reads what {@link #spelledOut} wrote. */
  static Entrant read(String text) {
    String[] sides = text.split(MEANS, 2);
    Entrant meant = parse(sides[sides.length - 1], Formulation.STRONG, Settings.DEFAULT);
    return new Entrant(sides[0], meant.solver, meant.model, meant.threads, meant.seed, "", "");
  }

  /** Returns this entrant with a program and a file of further solvers. */
  public Entrant runAs(String description, String file) {
    return new Entrant(label, solver, model, threads, seed, description, file);
  }

  /** Returns the label and every setting. */
  String spelledOut() {
    return label + MEANS + solver + ":" + model + ":threads=" + threads + ":seed=" + seed;
  }
}
