package org.degopt.formats.objective;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.text.FileText;
import org.degopt.formats.text.Lines;
import org.degopt.graph.Components;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the left and right side of a host, for an objective that treats them differently. */
final class Sides {
  private Sides() {}

  /** Reads the value of --left: names separated by commas, or @FILE with a name on each line. */
  static List<String> names(String text, Consumer<String> notes) {
    return text.startsWith("@")
        ? names(FileText.read(Path.of(text.substring(1)), notes))
        : stripped(Arrays.stream(text.split(",", -1)));
  }

  static List<String> names(FileText file) {
    return stripped(file.text().lines());
  }

  private static List<String> stripped(Stream<String> names) {
    return names.map(Lines::strip).filter(name -> !name.isEmpty()).toList();
  }

  /**
   * Returns the host with the sides that the user listed, the file declares, or its columns give.
   */
  static Host of(HostFile file, @Nullable List<String> left, Consumer<String> notes) {
    Host host = file.host();
    if (host.hypergraph().isPresent()) {
      throw new InputException(
          "a hypergraph has no left and right side; use --functions for values per vertex");
    }
    if (left == null && host.hasSides()) {
      return host;
    }
    if (left == null
        && file.firstColumn() != null
        && IntStream.range(0, host.order()).allMatch(v -> host.degree(v) > 0)) {
      notes.accept("the left side is the first end of each edge, and the right side the second");
      return host.withSides(file.firstColumn());
    }
    if (host.isComplete() && host.order() > 2) {
      throw oddCycle(host.name(0));
    }
    Components components = new Components(host.graph());
    if (!components.isBipartite()) {
      throw oddCycle(host.name(onOddCycle(host.graph(), components)));
    }
    if (left == null) {
      throw new InputException(
          "the host is bipartite, but the file leaves it ambiguous which vertices are the left"
              + " side; list them with --left a,b,c or --left @FILE");
    }
    return listed(host, components, left, notes);
  }

  /** One listed vertex settles its component. An isolated vertex is on the left only if listed. */
  private static Host listed(
      Host host, Components components, List<String> left, Consumer<String> notes) {
    int[] anchor = new int[components.count()];
    Arrays.fill(anchor, -1);
    for (String name : left) {
      int v = host.vertex(name);
      int known = anchor[components.of(v)];
      if (known >= 0 && components.colour(known) != components.colour(v)) {
        throw new InputException(
            host.name(known) + " and " + name + " are both in --left, but lie on opposite sides");
      }
      anchor[components.of(v)] = v;
    }
    for (int v = 0; v < host.order(); v++) {
      if (anchor[components.of(v)] < 0 && host.degree(v) > 0) {
        throw new InputException(
            "--left names no vertex in the component of "
                + host.name(v)
                + ", so its sides are ambiguous");
      }
    }
    Host sided =
        host.withSides(
            v ->
                anchor[components.of(v)] >= 0
                    && components.colour(v) == components.colour(anchor[components.of(v)]));
    long implied =
        IntStream.range(0, host.order()).filter(sided::isLeft).count() - Set.copyOf(left).size();
    if (implied > 0) {
      notes.accept(
          implied
              + (implied == 1 ? " more vertex is" : " more vertices are")
              + " on the same side as those in --left");
    }
    return sided;
  }

  /** An edge within one colour closes an odd cycle with the search tree's paths. */
  private static int onOddCycle(Graph graph, Components components) {
    return graph.tail(
        IntStream.range(0, graph.size())
            .filter(e -> components.colour(graph.tail(e)) == components.colour(graph.head(e)))
            .findFirst()
            .orElseThrow());
  }

  private static InputException oddCycle(String through) {
    return new InputException(
        "the host is not bipartite: it has an odd cycle through "
            + through
            + "; use --f and --allow alone, or --functions for values per vertex");
  }
}
