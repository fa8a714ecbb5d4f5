package org.degopt.polytope;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.degopt.graph.Subgraph;
import org.degopt.polytope.Membership.Combination;
import org.degopt.polytope.Membership.Separation;

/**
 * The convex hull of a host's points, with a proof: every vertex has a subgraph and an objective
 * that it alone maximizes, and every other point is a convex combination of vertices. All three
 * kinds of certificate are checked in exact arithmetic, apart from the search that found them.
 *
 * <p>The search is Clarkson's. A point outside the hull of the vertices known so far gives an
 * objective whose lexicographically greatest maximizer is a new vertex. No coordinate is negative,
 * so each test needs only the face on which the point's zeros are zero. Points often come in evenly
 * spaced runs, and one that lies halfway between its neighbours needs no test.
 */
public final class Polytope {
  /** A vertex, a subgraph that has it, and an integer objective that it alone maximizes. */
  public record Vertex(Point point, Subgraph witness, List<BigInteger> objective) {}

  private final Points points;
  private final List<Point> corners = new ArrayList<>();
  private final List<Vertex> vertices = new ArrayList<>();

  private Polytope(Points points) {
    this.points = points;
  }

  /**
   * Computes the polytope.
   *
   * @throws Budget.OutOfReach if it cannot be done within the budget
   */
  public static Polytope of(Space space, Budget budget) {
    Polytope polytope = new Polytope(Points.of(space, budget));
    polytope.findCorners(budget);
    polytope.corners.sort(space.order());
    String stage = "%s of " + polytope.corners.size() + " vertices certified";
    for (Point corner : polytope.corners) {
      budget.reach(stage, polytope.vertices.size());
      polytope.vertices.add(polytope.certify(corner, budget));
    }
    return polytope;
  }

  public Space space() {
    return points.space();
  }

  /** Returns every point, vertex or not. */
  public List<Point> points() {
    return Collections.unmodifiableList(points.all());
  }

  public List<Vertex> vertices() {
    return Collections.unmodifiableList(vertices);
  }

  /** Returns a point that is no vertex as a checked combination of vertices. */
  public Combination combination(Point point) {
    if (Simplex.decide(point, onFaceOf(point, corners), () -> {}) instanceof Combination combination
        && combination.gives(point)) {
      return combination;
    }
    throw new IllegalStateException(point + " is no combination of the vertices");
  }

  /** Returns the dimension, which is -1 if there is no point. */
  public int dimension() {
    Span span = new Span();
    corners.forEach(corner -> span.add(Row.of(corner)));
    return span.rank() - 1;
  }

  private void findCorners(Budget budget) {
    Set<Point> known = new HashSet<>();
    List<Point> all = points.all();
    String stage = "%s of " + all.size() + " points placed";
    for (int i = 0; i < all.size(); i++) {
      budget.reach(stage, i);
      Point point = all.get(i);
      if (i > 0 && i + 1 < all.size() && point.isMidpointOf(all.get(i - 1), all.get(i + 1))) {
        continue;
      }
      while (!known.contains(point)) {
        Membership membership = Simplex.decide(point, onFaceOf(point, corners), budget::check);
        if (membership instanceof Separation separation) {
          Point corner =
              onFaceOf(point, all).stream()
                  .map(p -> Map.entry(p.times(separation.objective()), p))
                  .max(
                      Map.Entry.<BigInteger, Point>comparingByKey()
                          .thenComparing(Map.Entry::getValue))
                  .orElseThrow()
                  .getValue();
          require(known.add(corner), "an objective does not separate", point);
          corners.add(corner);
        } else {
          require(((Combination) membership).gives(point), "a combination is wrong", point);
          break;
        }
      }
    }
  }

  /** Separates a corner on its own face, and then charges enough for leaving that face. */
  private Vertex certify(Point corner, Budget budget) {
    List<Point> rivals = onFaceOf(corner, corners);
    rivals.remove(corner);
    if (!(Simplex.decide(corner, rivals, budget::check) instanceof Separation onFace)) {
      throw new IllegalStateException(corner + " is no vertex");
    }
    BigInteger score = corner.times(onFace.objective());
    BigInteger charge = BigInteger.ZERO;
    for (Point other : corners) {
      long outside =
          IntStream.range(0, corner.length())
              .filter(i -> corner.at(i) == 0)
              .mapToLong(other::at)
              .sum();
      BigInteger lead = other.times(onFace.objective()).subtract(score);
      if (outside > 0 && lead.signum() >= 0) {
        charge = charge.max(lead.divide(BigInteger.valueOf(outside)).add(BigInteger.ONE));
      }
    }
    BigInteger penalty = charge.negate();
    List<BigInteger> objective =
        IntStream.range(0, corner.length())
            .mapToObj(i -> corner.at(i) == 0 ? penalty : onFace.objective().get(i))
            .toList();
    require(
        new Separation(objective).singlesOut(corner, corners),
        "an objective does not single out",
        corner);
    Subgraph witness = points.witness().apply(corner);
    require(space().of(witness).equals(corner), "a subgraph does not have", corner);
    return new Vertex(corner, witness, objective);
  }

  private static List<Point> onFaceOf(Point point, List<Point> candidates) {
    List<Point> face = new ArrayList<>();
    for (Point candidate : candidates) {
      if (candidate.isOnFaceOf(point)) {
        face.add(candidate);
      }
    }
    return face;
  }

  private static void require(boolean holds, String fault, Point point) {
    if (!holds) {
      throw new IllegalStateException("a certificate failed: " + fault + " " + point);
    }
  }
}
