package org.degopt.polytope;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Motzkin's double description method, in integers. It holds the equations and the facets of the
 * hull of the vertices so far, and takes one vertex after another. A vertex that breaks an equation
 * turns it into a facet. Any other removes the facets that it breaks, and joins the ridges between
 * those and the ones that it keeps.
 */
final class DoubleDescription {
  /** An inequality, with a bit for each vertex at which it is tight. */
  private static final class Facet {
    Row row;
    final long[] tight;

    /** Its value at the vertex that is being added. */
    BigInteger slack = BigInteger.ZERO;

    Facet(Row row, long[] tight) {
      this.row = row;
      this.tight = tight;
    }

    void touch(int vertex) {
      tight[vertex / Long.SIZE] |= 1L << vertex;
    }
  }

  private final List<Point> vertices;
  private final Budget budget;
  private final int length;
  private final int words;
  private final List<Row> equations = new ArrayList<>();
  private final List<Facet> facets = new ArrayList<>();

  private DoubleDescription(List<Point> vertices, Budget budget) {
    this.vertices = vertices;
    this.budget = budget;
    length = vertices.get(0).length();
    words = vertices.size() / Long.SIZE + 1;
    // Every equation holds on the empty set.
    equations.add(Row.of(1, length, i -> 0));
    IntStream.range(0, length).forEach(j -> equations.add(Row.of(0, length, i -> i == j ? 1 : 0)));
  }

  /** Takes at least one vertex. In lexicographic order, the hulls on the way tend to stay small. */
  static Facets of(List<Point> vertices, Budget budget) {
    DoubleDescription hull = new DoubleDescription(vertices.stream().sorted().toList(), budget);
    for (int v = 0; v < vertices.size(); v++) {
      budget.reach(
          "%s facets around " + v + " of " + vertices.size() + " vertices", hull.facets.size());
      hull.add(v);
    }
    // The only face below a single point is the empty one.
    return new Facets(
        hull.equations,
        vertices.size() == 1 ? List.of() : hull.facets.stream().map(facet -> facet.row).toList());
  }

  private void add(int v) {
    Point vertex = vertices.get(v);
    facets.forEach(facet -> facet.slack = facet.row.at(vertex));
    for (int i = 0; i < equations.size(); i++) {
      if (equations.get(i).at(vertex).signum() != 0) {
        raise(v, equations.remove(i));
        return;
      }
    }
    widen(v);
  }

  /** Makes a pyramid, whose base is the hull so far. */
  private void raise(int apex, Row broken) {
    Point vertex = vertices.get(apex);
    BigInteger height = broken.at(vertex);
    equations.replaceAll(row -> row.cancel(row.at(vertex), broken, height));
    for (Facet facet : facets) {
      budget.check();
      facet.row = facet.row.cancel(facet.slack, broken, height);
      facet.touch(apex);
    }
    Facet base = new Facet(height.signum() > 0 ? broken : broken.negate(), new long[words]);
    IntStream.range(0, apex).forEach(base::touch);
    facets.add(base);
  }

  private void widen(int v) {
    // The search for neighbours is most of the work, and is quickest over one array.
    long[] incidence = new long[Math.multiplyExact(facets.size(), words)];
    for (int f = 0; f < facets.size(); f++) {
      System.arraycopy(facets.get(f).tight, 0, incidence, f * words, words);
    }
    List<Facet> joined = new ArrayList<>();
    for (Facet broken : facets) {
      if (broken.slack.signum() < 0) {
        List<Facet> near = near(broken, incidence);
        for (Facet kept : near) {
          budget.check();
          if (kept.slack.signum() > 0) {
            long[] common = common(broken, kept);
            if (near.stream().noneMatch(third -> third != kept && holds(third, common))) {
              joined.add(new Facet(broken.row.cancel(broken.slack, kept.row, kept.slack), common));
            }
          }
        }
        Budget.holdFacets((long) facets.size() + joined.size(), length, vertices.size());
      }
    }
    facets.removeIf(facet -> facet.slack.signum() < 0);
    facets.addAll(joined);
    facets.stream().filter(facet -> facet.slack.signum() == 0).forEach(facet -> facet.touch(v));
  }

  /**
   * Returns the other facets that share enough vertices with this one for a ridge. What two facets
   * share is a ridge if no third holds all of it.
   */
  private List<Facet> near(Facet facet, long[] incidence) {
    int dimension = length - equations.size();
    long[] tight = facet.tight;
    List<Facet> near = new ArrayList<>();
    for (int f = 0; f < facets.size(); f++) {
      int shared = 0;
      for (int w = 0; w < words; w++) {
        shared += Long.bitCount(tight[w] & incidence[f * words + w]);
      }
      if (shared >= dimension - 1 && facets.get(f) != facet) {
        near.add(facets.get(f));
      }
    }
    return near;
  }

  private long[] common(Facet one, Facet other) {
    long[] common = one.tight.clone();
    for (int w = 0; w < words; w++) {
      common[w] &= other.tight[w];
    }
    return common;
  }

  private boolean holds(Facet facet, long[] set) {
    for (int w = 0; w < words; w++) {
      if ((set[w] & ~facet.tight[w]) != 0) {
        return false;
      }
    }
    return true;
  }
}
