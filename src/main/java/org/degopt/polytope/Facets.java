package org.degopt.polytope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A polytope as the solutions of linear constraints, none of which follows from the others.
 *
 * @param equations rows that are 0 at every point; the empty polytope has the one equation 1 = 0
 * @param inequalities for each facet, a row that is 0 on it and positive at every other point
 */
public record Facets(List<Row> equations, List<Row> inequalities) {
  /**
   * Computes them from the vertices, makes them readable, and checks them.
   *
   * @throws Budget.OutOfReach if it cannot be done within the budget
   */
  public static Facets of(Listing listing, Budget budget) {
    Space space = listing.space();
    Budget.holdOrder(space.host().order());
    Budget.holdPoints(listing.vertexCount(), space.length());
    List<Point> vertices = listing.vertices().get().toList();
    if (vertices.isEmpty()) {
      return new Facets(List.of(Row.of(1, space.length(), i -> 0)), List.of());
    }
    Facets found = DoubleDescription.of(vertices, budget);
    List<Row> equations = FamiliarEquations.basis(space, vertices, found.equations);
    List<Row> inequalities = new ArrayList<>();
    String stage = "%s of " + found.inequalities.size() + " facets simplified";
    for (Row row : found.inequalities) {
      budget.reach(stage, inequalities.size());
      inequalities.add(Simplification.of(row, equations, budget));
    }
    inequalities.sort(Row.SIMPLEST_FIRST);
    Facets facets = new Facets(equations, List.copyOf(inequalities));
    facets.check(vertices, listing.dimension(), budget);
    return facets;
  }

  /**
   * Proves that the equations define the affine hull of the vertices, and that the inequalities are
   * distinct facets. It does not prove that no facet is missing.
   */
  void check(List<Point> vertices, int dimension, Budget budget) {
    Span independent = new Span();
    for (Row row : equations) {
      budget.check();
      require(vertices.stream().allMatch(x -> row.at(x).signum() == 0), "a vertex breaks", row);
      require(independent.add(row), "the other equations imply", row);
    }
    require(
        equations.size() == vertices.get(0).length() - dimension,
        "too few equations in",
        equations);
    Set<BitSet> faces = new HashSet<>();
    String stage = "%s of " + inequalities.size() + " facets checked";
    for (Row row : inequalities) {
      budget.reach(stage, faces.size());
      BitSet face = new BitSet();
      Span span = new Span();
      for (int v = 0; v < vertices.size(); v++) {
        int sign = row.at(vertices.get(v)).signum();
        require(sign >= 0, "a vertex breaks", row);
        face.set(v, sign == 0);
        if (sign == 0 && span.rank() < dimension) {
          span.add(Row.of(vertices.get(v)));
        }
      }
      require(span.rank() == dimension, "too few vertices lie on", row);
      require(face.cardinality() < vertices.size(), "every vertex lies on", row);
      require(faces.add(face), "an earlier facet equals", row);
    }
  }

  private static void require(boolean holds, String fault, Object culprit) {
    if (!holds) {
      throw new IllegalStateException("a check of the facets failed: " + fault + " " + culprit);
    }
  }
}
