package org.degopt.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.degopt.formats.host.InstanceFile;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Scale;

/** Makes a failing instance smaller, one edit at a time, until no single edit keeps it failing. */
final class Shrinker {
  private Shrinker() {}

  static Instance shrink(Instance start, Predicate<Instance> fails) {
    Instance current = start;
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int i = 0; i < edits(current).size(); i++) {
        Draft draft = new Draft(current);
        edits(current).get(i).accept(draft);
        Instance smaller = draft.instance();
        if (!InstanceFile.of(smaller).toString().equals(InstanceFile.of(current).toString())
            && fails.test(smaller)) {
          current = smaller;
          improved = true;
          i--;
        }
      }
    }
    return current;
  }

  /** Returns the edits to try, the boldest first. None can be repeated for ever. */
  private static List<Consumer<Draft>> edits(Instance instance) {
    Host host = instance.host();
    List<Consumer<Draft>> edits = new ArrayList<>();
    IntStream.range(0, host.order())
        .forEach(v -> edits.add(draft -> draft.remove(draft.vertices.get(v))));
    IntStream.range(0, (int) host.size()).forEach(e -> edits.add(draft -> draft.edges.remove(e)));
    IntStream.range(0, (int) host.size()).forEach(e -> edits.add(draft -> draft.take(e)));
    edits.add(draft -> draft.rankings.clear());
    edits.add(draft -> draft.edgeCounts = IntegerSet.ALL);
    edits.add(draft -> draft.scale = Scale.IDENTITY);
    edits.add(draft -> draft.edges.replaceAll(edge -> new Draft.Edge(edge.u(), edge.v(), 0)));
    edits.add(draft -> draft.map(score -> score / 1024));
    edits.add(draft -> draft.map(score -> score / 2));
    for (int v = 0; v < host.order(); v++) {
      int vertex = v;
      IntStream.rangeClosed(0, host.degree(v))
          .forEach(d -> edits.add(draft -> draft.vertices.get(vertex).scores[d] = 0));
    }
    return edits;
  }
}
