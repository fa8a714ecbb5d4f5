package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;

/** A piece of a larger instance, with the number that each of its edges has there. */
public final class Subinstance {
  /** A score for each degree of the i-th vertex of a piece. */
  public interface Score {
    long at(int i, int degree);
  }

  /** The function of the i-th vertex of a piece, given its degree there. */
  interface Functions {
    DegreeFunction of(int i, int hostDegree);
  }

  public final Instance instance;
  private final int[] edges;

  /**
   * Cuts a piece out of a graph. An edge that leaves the piece ends at a leaf of its own, which
   * scores nothing.
   *
   * @param vertices its vertices, ascending
   */
  public Subinstance(
      Graph graph, int[] vertices, int[] cut, Score score, IntToLongFunction weight) {
    this(
        graph,
        vertices,
        v -> Arrays.binarySearch(vertices, v),
        cut,
        (i, hostDegree) -> DegreeFunction.tabulate(hostDegree, k -> score.at(i, k)),
        weight);
  }

  /** Also takes the position of each vertex among those of the piece, which is negative outside. */
  Subinstance(
      Graph graph,
      int[] vertices,
      IntUnaryOperator position,
      int[] cut,
      Functions functions,
      IntToLongFunction weight) {
    GraphBuilder builder = new GraphBuilder();
    int[] ends = new int[2 * cut.length];
    int order = vertices.length;
    for (int i = 0; i < ends.length; i++) {
      int found = position.applyAsInt(i % 2 == 0 ? graph.tail(cut[i / 2]) : graph.head(cut[i / 2]));
      ends[i] = found >= 0 ? found : order++;
      if (i % 2 == 1) {
        builder.add(ends[i - 1], ends[i]);
      }
    }
    Graph piece = builder.build(order);
    edges = new int[cut.length];
    for (int i = 0; i < cut.length; i++) {
      boolean inPlace = piece.tail(i) == ends[2 * i] && piece.head(i) == ends[2 * i + 1];
      edges[inPlace ? i : piece.edge(ends[2 * i], ends[2 * i + 1])] = cut[i];
    }
    DegreeFunction leaf = DegreeFunction.of(0, 0);
    instance =
        Instance.of(
                Host.of(piece), v -> v >= vertices.length ? leaf : functions.of(v, piece.degree(v)))
            .withWeights(e -> weight.applyAsLong(edges[e]));
  }

  /** Takes the whole instance. */
  public Subinstance(Instance whole) {
    instance = whole;
    edges = IntStream.range(0, whole.host().graph().size()).toArray();
  }

  /** Returns the number in the larger instance of an edge of the piece. */
  public int edge(int e) {
    return edges[e];
  }

  /** Returns the piece's share of a solution of the larger instance. */
  public boolean[] copy(IntPredicate whole) {
    boolean[] own = new boolean[edges.length];
    for (int e = 0; e < edges.length; e++) {
      own[e] = whole.test(edges[e]);
    }
    return own;
  }

  /** Copies a solution of the piece into one of the larger instance. */
  public void paste(boolean[] own, boolean[] whole) {
    for (int e = 0; e < edges.length; e++) {
      whole[edges[e]] = own[e];
    }
  }
}
