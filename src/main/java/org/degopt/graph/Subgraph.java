package org.degopt.graph;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of edges that someone offers as a spanning subgraph. Only the verifier says
 * whether it is one: the list may repeat an edge, or name a pair that the host lacks.
 *
 * <p>Edges are kept in lexicographic order as <em>runs</em>, each joining one vertex to an interval
 * of others. The paper's graphs have at most three runs a vertex, so they take O(n) space and are
 * verified in O(n) time, however many edges they have.
 */
public final class Subgraph {
  /** Receives an edge, with {@code u <= v}. */
  @FunctionalInterface
  public interface EdgeVisitor {
    /** Called once for each edge. */
    void visit(int u, int v);
  }

  /** Receives the edges from u to each of first..last, with {@code u <= first <= last}. */
  @FunctionalInterface
  public interface RunVisitor {
    /** Called once for each run. */
    void visit(int u, int first, int last);
  }

  private final int[] runs;
  private final int length;

  private Subgraph(int[] runs, int length) {
    this.runs = runs;
    this.length = length;
  }

  /** Returns a builder with no edges. */
  public static Builder builder() {
    return new Builder();
  }

  /** Visits the runs in lexicographic order. */
  public void forEachRun(RunVisitor visitor) {
    for (int i = 0; i < length; i += 3) {
      visitor.visit(runs[i], runs[i + 1], runs[i + 2]);
    }
  }

  /** Visits the edges in lexicographic order. */
  public void forEachEdge(EdgeVisitor visitor) {
    forEachRun(
        (u, first, last) -> {
          for (int v = first; v <= last; v++) {
            visitor.visit(u, v);
          }
        });
  }

  /** Returns the number of edges. */
  public long size() {
    long size = 0;
    for (int i = 0; i < length; i += 3) {
      size += runs[i + 2] - runs[i + 1] + 1L;
    }
    return size;
  }

  /** Returns the degree of each of the vertices 0..order-1. */
  public int[] degrees(int order) {
    int[] step = new int[order + 1];
    forEachRun(
        (u, first, last) -> {
          step[u] += last - first + 1;
          step[u + 1] -= last - first + 1;
          step[first]++;
          step[last + 1]--;
        });
    for (int v = 1; v < order; v++) {
      step[v] += step[v - 1];
    }
    return Arrays.copyOf(step, order);
  }

  /** Returns the same edges with each vertex v renamed to {@code rename(v)}. */
  public Subgraph relabel(IntUnaryOperator rename) {
    Builder renamed = builder();
    forEachEdge((u, v) -> renamed.add(rename.applyAsInt(u), rename.applyAsInt(v)));
    return renamed.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subgraph that
        && Arrays.equals(runs, 0, length, that.runs, 0, that.length);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(Arrays.copyOf(runs, length));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ", "{", "}");
    forEachRun((u, first, last) -> text.add(u + "-" + first + (last > first ? ".." + last : "")));
    return text.toString();
  }

  /** Collects edges in any order. Lexicographic order saves a sort. */
  public static final class Builder {
    private int[] runs = new int[24];
    private int length;
    private boolean sorted = true;

    private Builder() {}

    /** Adds the edge between u and v. */
    public Builder add(int u, int v) {
      return addRun(Math.min(u, v), Math.max(u, v), Math.max(u, v));
    }

    /** Adds the edges from u to each of first..last, which are none if last is below first. */
    public Builder addRun(int u, int first, int last) {
      if (last < first) {
        return this;
      }
      if (u < 0 || first < u) {
        throw new InputException(
            "edges from " + u + " to " + first + ".." + last + " need 0 <= u <= first");
      }
      if (length > 0) {
        int previous = runs[length - 3];
        if (u == previous && first - 1 == runs[length - 1]) {
          runs[length - 1] = last;
          return this;
        }
        sorted &= u > previous || (u == previous && first >= runs[length - 2]);
      }
      if (length + 3 > runs.length) {
        runs = Arrays.copyOf(runs, length + length / 2 + 24);
      }
      runs[length++] = u;
      runs[length++] = first;
      runs[length++] = last;
      return this;
    }

    /** Returns the edges added so far, and leaves this builder empty. */
    public Subgraph build() {
      Subgraph built = sorted ? new Subgraph(runs, length) : inOrder();
      runs = new int[0];
      length = 0;
      sorted = true;
      return built;
    }

    /** Sorts starts and ends apart: pairing them in order covers each edge as often as before. */
    private Subgraph inOrder() {
      long[] starts = new long[length / 3];
      long[] ends = new long[length / 3];
      Arrays.setAll(starts, i -> (long) runs[3 * i] << 32 | runs[3 * i + 1]);
      Arrays.setAll(ends, i -> (long) runs[3 * i] << 32 | runs[3 * i + 2]);
      Arrays.sort(starts);
      Arrays.sort(ends);
      Builder ordered = new Builder();
      for (int i = 0; i < starts.length; i++) {
        ordered.addRun((int) (starts[i] >> 32), (int) starts[i], (int) ends[i]);
      }
      return ordered.build();
    }
  }
}
