package org.degopt.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.degopt.formats.answer.Enumerators;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Enumerator;
import org.degopt.graph.Host;
import org.degopt.problem.Optima;
import org.degopt.problem.Stop;

/** A list of optima as people read it. */
final class OptimaText {
  /** An optimum with more edges is no longer a list to read. */
  private static final int MAX_LISTED_EDGES = 200;

  private OptimaText() {}

  /** Returns how many there are, and whether that is all. */
  static String summary(Optima optima) {
    int count = optima.subgraphs().size();
    String doubt =
        optima.within().signum() == 0
            ? ""
            : "; as values were rounded, it counts subgraphs up to "
                + Text.number(optima.within())
                + " from the optimum";
    if (optima.isComplete()) {
      return count + (count == 1 ? ", unique; " : "; ") + "the list is complete" + doubt;
    }
    return count + "; the list is incomplete (" + why(optima) + ")" + doubt;
  }

  private static String why(Optima optima) {
    if (optima.subgraphs().isEmpty()) {
      return "no optimum is proven";
    }
    if (optima.hasMore()) {
      return "there are more";
    }
    return optima.stop() == Stop.FINISHED
        ? "the solver cannot tell if there are more"
        : optima.stop().toString().replace('_', ' ');
  }

  /** Writes each enumerator with its number of optima, and perhaps a line for each of those. */
  static void groups(Host host, Optima optima, boolean withEdges, Writer out) throws IOException {
    for (Map.Entry<Enumerators, List<Integer>> group :
        Enumerators.group(host, optima.subgraphs()).entrySet()) {
      Enumerators degrees = group.getKey();
      List<Integer> members = group.getValue();
      out.write("\n" + members.size() + " with ");
      out.write(
          host.hasSides()
              ? "left " + terms(degrees.left()) + " and right " + terms(degrees.right())
              : terms(degrees.whole()));
      out.write('\n');
      if (withEdges && host.countEdges(optima.subgraphs().get(members.get(0))) > MAX_LISTED_EDGES) {
        out.write("  (list their edges with --json or --out FILE.json)\n");
      } else if (withEdges) {
        for (int i : members) {
          List<String> edges = Quoting.edges(host.edges(optima.subgraphs().get(i)));
          String lines = edges.isEmpty() ? "no edges" : Text.wrap(edges, 74).strip();
          out.write("  " + lines.replace("\n", "\n    ") + "\n");
        }
      }
    }
  }

  /** Returns an enumerator as in "e0=2 e3=8", where e3 counts the vertices of degree 3. */
  private static String terms(Enumerator enumerator) {
    return enumerator.counts().isEmpty()
        ? "no vertices"
        : enumerator.counts().entrySet().stream()
            .map(count -> "e" + count.getKey() + "=" + count.getValue())
            .collect(joining(" "));
  }
}
