package org.degopt.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.solver.model.LinearModel.Row;

/**
 * Degrees as Booleans: y_vk says that vertex v has degree k. Counts and rankings are sums of these.
 * Each function is shifted so that its maximum is 0, which keeps coefficients small.
 */
final class OneHots {
  private static final int ABSENT = -1;

  private final Instance instance;
  private final Graph graph;
  private final LinearModel model;

  /** By vertex and degree. A vertex that was not added has none. */
  private final int[][] y;

  /** By ranking, degree from 1 up, and position. */
  private final List<int[][]> reaches = new ArrayList<>();

  OneHots(Instance instance, LinearModel model) {
    this.instance = instance;
    this.model = model;
    graph = instance.host().graph();
    y = new int[graph.order()][0];
  }

  /** Adds a vertex whose degree is the sum of these edge variables, and leaves it unscored. */
  void addDegree(int v, int[] edges) {
    Row one = new Row();
    Row link = Row.sum(1, edges);
    y[v] = new int[graph.degree(v) + 1];
    Arrays.fill(y[v], ABSENT);
    for (int k : instance.function(v).allowed()) {
      y[v][k] = model.addVariable(1, 0);
      one.plus(1, y[v][k]);
      link.plus(-k, y[v][k]);
    }
    model.equal(one, 1);
    if (link.size() > 0) {
      model.equal(link, 0);
    }
  }

  /** Says edge by edge what an extreme degree implies, where that tightens the relaxation. */
  void addImplications(int v, int[] edges) {
    boolean noneImplies = Staircase.isConvexAt(instance.function(v), 0);
    boolean allImplies = Staircase.isConvexAt(instance.function(v), edges.length);
    for (int edge : edges) {
      if (noneImplies) {
        model.atLeast(new Row().plus(-1, edge).plus(-1, y[v][0]), -1);
      }
      if (allImplies) {
        model.atLeast(new Row().plus(1, edge).plus(-1, y[v][edges.length]), 0);
      }
    }
  }

  /** Sets the variables of the degrees and the rankings as these degrees do. */
  void setValues(int[] degree, long[] values) {
    for (int v = 0; v < degree.length; v++) {
      if (y[v].length > 0) {
        values[y[v][degree[v]]] = 1;
      }
    }
    for (int i = 0; i < reaches.size(); i++) {
      int[] ascending =
          instance.rankings().get(i).vertices().stream()
              .mapToInt(v -> degree[v])
              .sorted()
              .toArray();
      for (int r = 0; r < ascending.length; r++) {
        for (int k = 1; k <= ascending[r]; k++) {
          values[reaches.get(i)[k][r]] = 1;
        }
      }
    }
  }

  void scoreVertex(int v) {
    score(y[v], instance.function(v), 1);
  }

  /** Puts f on variables that say how many of {@code size} vertices have each degree. */
  private void score(int[] byDegree, DegreeFunction f, int size) {
    model.addOffset(size * f.max());
    for (int k : f.allowed()) {
      model.addScore(byDegree[k], f.at(k) - f.max());
    }
  }

  /** z_kr says that position r has degree k or more. It rises with r and falls with k. */
  void addRanking(Ranking ranking) {
    List<DegreeFunction> f = ranking.functions();
    f.forEach(position -> model.addOffset(position.at(0)));
    int[][] reach = new int[ranking.maxDegree() + 1][];
    reaches.add(reach);
    int[] above = new int[0];
    for (int k = ranking.maxDegree(); k >= 1; k--) {
      int[] z = new int[f.size()];
      Row exactly = new Row();
      for (int r = 0; r < z.length; r++) {
        z[r] = model.addVariable(1, f.get(r).at(k) - f.get(r).at(k - 1));
        exactly.plus(1, z[r]);
        if (r > 0) {
          model.atLeast(new Row().plus(1, z[r]).plus(-1, z[r - 1]), 0);
        }
        if (above.length > 0) {
          model.atLeast(new Row().plus(1, z[r]).plus(-1, above[r]), 0);
          exactly.plus(-1, above[r]);
        }
      }
      for (int v : ranking.vertices()) {
        if (instance.function(v).allows(k)) {
          exactly.plus(-1, y[v][k]);
        }
      }
      model.equal(exactly, 0);
      reach[k] = z;
      above = z;
    }
  }

  /** The counts of each colour class, and the handshake lemma on them. Scores its vertices. */
  void addComponent(List<int[]> classes) {
    List<int[]> counts = classes.stream().map(this::addCounts).toList();
    Row parity = new Row();
    Row balance = new Row();
    for (int side = 0; side < counts.size(); side++) {
      int[] count = counts.get(side);
      for (int k = 1; k < count.length; k++) {
        if (count[k] != ABSENT) {
          parity.plus(k % 2, count[k]);
          balance.plus(side == 0 ? k : -k, count[k]);
        }
      }
    }
    if (parity.size() > 0) {
      int order = classes.stream().mapToInt(vertices -> vertices.length).sum();
      model.equal(parity.plus(-2, model.addVariable(order / 2, 0)), 0);
    }
    if (classes.size() == 2) {
      model.equal(balance, 0);
      addReach(classes.get(0), classes.get(1).length, counts.get(1));
      addReach(classes.get(1), classes.get(0).length, counts.get(0));
    }
  }

  /** Returns the variable that counts the vertices of each degree, and scores those vertices. */
  private int[] addCounts(int[] vertices) {
    int top = Arrays.stream(vertices).map(graph::degree).max().orElseThrow();
    Row[] members = new Row[top + 1];
    Arrays.setAll(members, k -> new Row());
    for (int v : vertices) {
      for (int k : instance.function(v).allowed()) {
        members[k].plus(1, y[v][k]);
      }
    }
    int[] count = new int[top + 1];
    Row total = new Row();
    for (int k = 0; k <= top; k++) {
      count[k] = members[k].size() == 0 ? ABSENT : model.addVariable(members[k].size(), 0);
      if (count[k] != ABSENT) {
        total.plus(1, count[k]);
        model.equal(members[k].plus(-1, count[k]), 0);
      }
    }
    model.equal(total, vertices.length);
    Optional<DegreeFunction> common =
        instance
            .commonFunction(vertices)
            .filter(f -> Math.max(f.max(), -f.min()) < (1L << 62) / graph.order() / 2);
    if (common.isEmpty()) {
      Arrays.stream(vertices).forEach(this::scoreVertex);
      return count;
    }
    DegreeFunction f = common.get();
    score(count, f, vertices.length);
    Arrays.stream(f.allowed())
        .boxed()
        .sorted(Comparator.comparingLong(k -> -f.at(k)))
        .forEach(k -> model.branchOn(count[k]));
    return count;
  }

  /**
   * A vertex joined to the whole other class has an edge to each member that takes all its edges,
   * and none to a member that takes none.
   */
  private void addReach(int[] vertices, int others, int[] otherCount) {
    for (int v : vertices) {
      if (graph.degree(v) < others) {
        continue;
      }
      Row atLeastFull = new Row();
      Row atMostBusy = new Row();
      for (int k : instance.function(v).allowed()) {
        atLeastFull.plus(k, y[v][k]);
        atMostBusy.plus(-k, y[v][k]);
      }
      if (vertices.length < otherCount.length && otherCount[vertices.length] != ABSENT) {
        model.atLeast(atLeastFull.plus(-1, otherCount[vertices.length]), 0);
      }
      if (otherCount[0] != ABSENT) {
        model.atLeast(atMostBusy.plus(-1, otherCount[0]), -others);
      }
    }
  }
}
