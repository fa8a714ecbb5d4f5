package org.degopt.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.degopt.graph.Components;
import org.degopt.problem.DegreeFunction;

/** What the strong formulation adds for Choco: counts per degree, and the handshake lemma. */
final class ChocoCounts {
  /** Choco sums the terms of a linear constraint in 32 bits. */
  private static final long MAX_LINEAR_SUM = 1 << 29;

  private final ChocoModel plain;
  private final Model model;
  private final IntVar[] vertexLosses;
  private final List<IntVar> classLosses = new ArrayList<>();
  private final List<IntVar> bestFirst = new ArrayList<>();

  ChocoCounts(ChocoModel plain, IntVar[] vertexLosses) {
    this.vertexLosses = vertexLosses;
    this.plain = plain;
    model = plain.model;
  }

  /** Posts the constraints, and returns variables that sum to the loss of all vertices. */
  List<IntVar> post() {
    Components components = new Components(plain.graph);
    for (int c = 0; c < components.count(); c++) {
      List<int[]> classes = components.classes(c);
      if (classes.size() == 2) {
        IntVar[] left = counts(classes.get(0));
        IntVar[] right = counts(classes.get(1));
        IntVar edges =
            model.intVar(0, Arrays.stream(classes.get(0)).map(plain.graph::degree).sum(), true);
        postSide(classes.get(0), left, classes.get(1).length, right, edges);
        postSide(classes.get(1), right, classes.get(0).length, left, edges);
      } else if (classes.get(0).length > 1) {
        postParity(counts(classes.get(0)), classes.get(0).length);
      }
    }
    return classLosses;
  }

  /** Returns the counts in the order to branch on them: by class, from the best degree down. */
  List<IntVar> bestFirst() {
    return bestFirst;
  }

  /** Returns how many of these vertices have each degree, and ties their loss to that. */
  private IntVar[] counts(int[] vertices) {
    int top = Arrays.stream(vertices).map(plain.graph::degree).max().orElseThrow();
    int[] able = new int[top + 1];
    for (int v : vertices) {
      Arrays.stream(plain.instance.function(v).allowed()).forEach(k -> able[k]++);
    }
    IntVar[] counts =
        Arrays.stream(able).mapToObj(most -> model.intVar(0, most)).toArray(IntVar[]::new);
    int[] values = IntStream.rangeClosed(0, top).filter(k -> able[k] > 0).toArray();
    IntVar[] degrees =
        Arrays.stream(vertices).mapToObj(v -> plain.degrees[v]).toArray(IntVar[]::new);
    model
        .globalCardinality(
            degrees,
            values,
            Arrays.stream(values).mapToObj(k -> counts[k]).toArray(IntVar[]::new),
            true)
        .post();
    model.sum(counts, "=", vertices.length).post();
    IntVar loss = plain.sum(Arrays.stream(vertices).mapToObj(v -> vertexLosses[v]).toList());
    classLosses.add(loss);
    plain
        .instance
        .commonFunction(vertices)
        .ifPresent(
            f -> {
              postLoss(vertices, counts, f, loss);
              Arrays.stream(values)
                  .boxed()
                  .sorted(Comparator.comparingLong(k -> -f.at(k)))
                  .forEach(k -> bestFirst.add(counts[k]));
            });
    return counts;
  }

  /** Each vertex's loss is measured from its own maximum, and the counts' from that of f. */
  private void postLoss(int[] vertices, IntVar[] counts, DegreeFunction f, IntVar loss) {
    long unit = plain.losses.unit();
    boolean divisible = Arrays.stream(f.allowed()).allMatch(k -> (f.max() - f.at(k)) % unit == 0);
    if (!divisible
        || (f.max() - f.min()) / unit > MAX_LINEAR_SUM / vertices.length / counts.length) {
      return;
    }
    int shift =
        Arrays.stream(vertices)
            .map(v -> plain.losses.units(f.max() - plain.instance.function(v).max()))
            .sum();
    IntVar[] variables =
        Stream.concat(Arrays.stream(counts), Stream.of(loss)).toArray(IntVar[]::new);
    int[] coefficients =
        IntStream.concat(Arrays.stream(plain.losses.table(f)), IntStream.of(-1)).toArray();
    model.scalar(variables, coefficients, "=", shift).post();
  }

  /** An even number of vertices have odd degree. */
  static void postParity(IntVar[] counts, int order) {
    Model model = counts[0].getModel();
    IntVar odd = model.intVar(IntStream.rangeClosed(0, order / 2).map(t -> 2 * t).toArray());
    IntVar even =
        model.intVar(
            IntStream.rangeClosed(0, order / 2).map(t -> order - 2 * t).sorted().toArray());
    model.sum(everyOther(counts, 1), "=", odd).post();
    model.sum(everyOther(counts, 0), "=", even).post();
  }

  /**
   * The degrees of either side sum to the number of edges. A vertex joined to the whole other side
   * has an edge to each member that takes all its edges, and none to a member that takes none.
   */
  private void postSide(
      int[] vertices, IntVar[] counts, int others, IntVar[] otherCounts, IntVar edges) {
    model.scalar(counts, IntStream.range(0, counts.length).toArray(), "=", edges).post();
    for (int v : vertices) {
      if (plain.graph.degree(v) == others) {
        model.arithm(plain.degrees[v], "+", otherCounts[0], "<=", others).post();
        if (vertices.length < otherCounts.length) {
          model.arithm(plain.degrees[v], ">=", otherCounts[vertices.length]).post();
        }
      }
    }
  }

  private static IntVar[] everyOther(IntVar[] counts, int first) {
    return IntStream.iterate(first, k -> k < counts.length, k -> k + 2)
        .mapToObj(k -> counts[k])
        .toArray(IntVar[]::new);
  }
}
