package org.degopt.verify;

import static org.degopt.verify.ProofException.require;
import static org.degopt.verify.ProofException.requireAscending;
import static org.degopt.verify.ProofException.requireIndex;

import java.util.Arrays;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;
import org.degopt.proof.Proof.Cut;

/**
 * What the parity cuts of a prices rule add to each term.
 *
 * <p>A cut pays its multiplier at each place where a subgraph differs from its pattern, and charges
 * it once. We first pay as if the pattern were the reference, and then correct the pivots. The cuts
 * of a tree that hold a vertex are a path to the root, and those that an edge leaves are the paths
 * from its ends up to where they meet. So sums along paths price a whole tree in one visit.
 */
final class Cuts {
  private static final String RULE = "cut";

  private final Graph graph;
  private final List<Cut> cuts;
  private final Work work;
  private final boolean[] inReference;
  private final int[] referenceParity;

  /** For each cut: its parent, its root, the top of its heavy path, its multipliers to the root. */
  private final int[] parent;

  private final int[] root;
  private final int[] top;
  private final Score[] toRoot;

  /** For each vertex, the cut that last listed it, or -1. */
  private final int[] home;

  private final Score[] weights;
  private final Score[] bonus;
  private Score constant = Score.ZERO;

  /** Checks the cuts, and adds their part to the weights. */
  Cuts(Graph graph, Proof.Prices prices, Score[] weights, Work work) {
    this.graph = graph;
    this.weights = weights;
    this.work = work;
    cuts = prices.cuts();
    requireAscending(prices.reference(), graph.size(), "reference", "edge");
    inReference = new boolean[graph.size()];
    referenceParity = new int[graph.order()];
    for (int e : prices.reference()) {
      inReference[e] = true;
      referenceParity[graph.tail(e)] ^= 1;
      referenceParity[graph.head(e)] ^= 1;
    }
    bonus = new Score[2 * graph.order()];
    Arrays.fill(bonus, Score.ZERO);
    home = new int[graph.order()];
    Arrays.fill(home, -1);
    parent = new int[cuts.size()];
    root = new int[cuts.size()];
    top = new int[cuts.size()];
    toRoot = new Score[cuts.size()];
    int[] next = link(heaviestChildren());
    for (int c = 0; c < cuts.size(); c++) {
      if (parent[c] < 0) {
        for (int member = c; member >= 0; member = next[member]) {
          enter(member);
        }
        for (int member = c; member >= 0; member = next[member]) {
          pay(member);
          correctPivots(member);
        }
      }
    }
  }

  /** Returns what the degrees of vertex v gain if they have this parity. */
  Score bonus(int v, int parity) {
    return bonus[2 * v + parity];
  }

  Score constant() {
    return constant;
  }

  /** Reads the parents, and returns for each cut the child with the most descendants. */
  private int[] heaviestChildren() {
    int[] descendants = new int[cuts.size()];
    int[] heaviest = new int[cuts.size()];
    Arrays.fill(heaviest, -1);
    for (int c = 0; c < cuts.size(); c++) {
      int p = cuts.get(c).parent();
      require(p == -1 || (p > c && p < cuts.size()), RULE, "its parent is not a later cut");
      parent[c] = p;
      if (p >= 0) {
        descendants[p] += descendants[c] + 1;
        if (heaviest[p] < 0 || descendants[c] > descendants[heaviest[p]]) {
          heaviest[p] = c;
        }
      }
    }
    return heaviest;
  }

  /** Fills in the paths, and returns links that lead from each root through its tree, to -1. */
  private int[] link(int[] heaviest) {
    int[] next = new int[cuts.size()];
    for (int c = cuts.size() - 1; c >= 0; c--) {
      require(cuts.get(c).multiplier() >= 0, RULE, "its multiplier is negative");
      Score multiplier = Score.of(cuts.get(c).multiplier());
      int p = parent[c];
      root[c] = p < 0 ? c : root[p];
      top[c] = p >= 0 && heaviest[p] == c ? top[p] : c;
      toRoot[c] = p < 0 ? multiplier : toRoot[p].plus(multiplier);
      next[c] = -1;
      if (p >= 0) {
        next[c] = next[p];
        next[p] = c;
      }
    }
    return next;
  }

  private void enter(int c) {
    work.earn(1 + cuts.get(c).vertices().length);
    for (int v : cuts.get(c).vertices()) {
      requireIndex(v, graph.order(), RULE, "vertex");
      require(!isInTree(v, c), RULE, "a vertex is listed twice in one tree");
      home[v] = c;
    }
  }

  /** Pays, for all the cuts around them, the vertices that cut c lists and their edges. */
  private void pay(int c) {
    for (int v : cuts.get(c).vertices()) {
      work.spend(graph.degree(v));
      payVertex(v, true, toRoot[c]);
      for (int i = 0; i < graph.degree(v); i++) {
        int u = graph.neighbour(v, i);
        Score shared = isInTree(u, c) ? toRoot[meet(c, home[u])] : Score.ZERO;
        payEdge(graph.edgeAt(v, i), true, toRoot[c].minus(shared));
      }
    }
  }

  private void correctPivots(int c) {
    Cut cut = cuts.get(c);
    require(
        (cut.pivotVertices().length + cut.pivotEdges().length) % 2 == 1,
        RULE,
        "it has an even number of pivots");
    Score multiplier = Score.of(cut.multiplier());
    Score refund = Score.of(-cut.multiplier());
    constant = constant.plus(refund);
    for (int v : distinct(cut.pivotVertices(), graph.order(), "pivot vertex")) {
      require(isMember(v, c), RULE, "a pivot vertex is not a member");
      payVertex(v, true, refund);
      payVertex(v, false, multiplier);
    }
    for (int e : distinct(cut.pivotEdges(), graph.size(), "pivot edge")) {
      require(
          isMember(graph.tail(e), c) != isMember(graph.head(e), c),
          RULE,
          "a pivot edge does not leave it");
      payEdge(e, true, refund);
      payEdge(e, false, multiplier);
    }
  }

  private static int[] distinct(int[] pivots, int count, String thing) {
    int[] sorted = pivots.clone();
    Arrays.sort(sorted);
    requireAscending(sorted, count, RULE, thing);
    return sorted;
  }

  /** Pays a vertex if its parity differs from the reference's, or else if it agrees. */
  private void payVertex(int v, boolean ifDifferent, Score amount) {
    int place = 2 * v + (referenceParity[v] ^ (ifDifferent ? 1 : 0));
    bonus[place] = bonus[place].plus(amount);
  }

  private void payEdge(int e, boolean ifDifferent, Score amount) {
    if (inReference[e] == ifDifferent) {
      constant = constant.plus(amount);
      weights[e] = weights[e].minus(amount);
    } else {
      weights[e] = weights[e].plus(amount);
    }
  }

  private boolean isInTree(int v, int c) {
    return home[v] >= 0 && root[home[v]] == root[c];
  }

  private boolean isMember(int v, int c) {
    return isInTree(v, c) && meet(home[v], c) == c;
  }

  /** Returns the least cut around two of one tree, in a logarithmic number of steps. */
  private int meet(int one, int other) {
    int a = one;
    int b = other;
    while (top[a] != top[b]) {
      if (top[a] < top[b]) {
        a = parent[top[a]];
      } else {
        b = parent[top[b]];
      }
    }
    return Math.max(a, b);
  }
}
