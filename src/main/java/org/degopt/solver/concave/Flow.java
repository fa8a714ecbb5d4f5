package org.degopt.solver.concave;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.IntList;
import org.degopt.solver.MinHeap;
import org.jspecify.annotations.Nullable;

/**
 * Maximizes concave functions plus weights on a bipartite graph: the host if it is one, and else
 * its double cover, which gives the linear relaxation. This is min-cost flow by successive shortest
 * paths.
 *
 * <p>Each node has a price p and a wanted degree, which maximizes its envelope minus p times the
 * degree. An arc is taken if its weight plus both prices is positive, and not if that is negative.
 * These conditions hold throughout, and prove optimality once every node has the degree it wants. A
 * search from a node that has not alternately adds and drops arcs, and ends at a node with the
 * opposite need or at one whose wish is cheapest to change. Searches stop early, so most stay
 * local.
 */
final class Flow {
  private static final long NEVER = Long.MAX_VALUE / 2;

  /**
   * A hub takes turns with the nodes that it has reached, so that a near end is found without a
   * scan of all its arcs.
   */
  private static final int ARCS_PER_TURN = 32;

  /** So many rounds of {@link Clearing} leave few needs for the searches. */
  private static final int CLEARING_ROUNDS = 4;

  /** The label of the node at which a search starts. */
  private static final int SOURCE = 0;

  private final Envelopes envelopes;
  private final Instance instance;
  private final Arcs arcs;
  private final long[] price;
  private final int[] wanted;
  private final int[] need;
  private final int[] resume;

  private final Labels labels;
  private final IntList level = new IntList();
  private final MinHeap later = new MinHeap();
  private @Nullable Shortlist shortlist;
  private long edgePrice;

  /** The label of the nearest end so far. */
  private int end;

  private long endDistance;

  Flow(Envelopes envelopes) {
    this.envelopes = envelopes;
    instance = envelopes.instance();
    arcs = new Arcs(instance, envelopes.scale());
    int nodes = arcs.nodes();
    price = new long[nodes];
    wanted = new int[nodes];
    need = new int[nodes];
    resume = new int[nodes];
    labels = new Labels(nodes);
  }

  /**
   * Solves with a price added to every weight, starting from the last solution. Returns whether it
   * finished. If not, the search is over or there is a {@link #conflict}.
   */
  boolean run(long newEdgePrice, Search search) {
    restart(newEdgePrice);
    int[] order = byDegree();
    shortlist = instance.isWeighted() ? Shortlist.of(arcs, price, wanted).orElse(null) : null;
    if (shortlist != null) {
      meetNeeds(order, search);
      labels.clear();
      shortlist = null;
      settleAll();
    }
    return meetNeeds(order, search);
  }

  private boolean meetNeeds(int[] order, Search search) {
    int searches = 0;
    Arrays.fill(resume, 0);
    for (int x : order) {
      pairUp(x);
    }
    for (int x : order) {
      while (need[x] != 0) {
        if ((++searches % 64 == 0 && search.isOver()) || !augment(x)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the vertices of a search that found no end: together they need more than their edges
   * can give.
   */
  List<Integer> conflict() {
    return IntStream.range(0, labels.count())
        .map(labels::node)
        .map(arcs::vertex)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  /** Returns the direction in which a search that found no end could move a price for ever. */
  int ray(int v) {
    return IntStream.rangeClosed(arcs.firstCopy(v), arcs.secondCopy(v)).map(this::sign).sum();
  }

  private int sign(int x) {
    return labels.of(x) == Labels.NONE ? 0 : labels.sign[labels.of(x)];
  }

  /** Returns twice the price of a vertex. */
  long twicePrice(int v) {
    return price[arcs.firstCopy(v)] + price[arcs.secondCopy(v)];
  }

  /** Returns twice the value of an edge: 0, 1 or 2. */
  int twiceValue(int e) {
    return arcs.twiceValue(e);
  }

  /** Finds prices near the optimal ones, and the arcs and wanted degrees that go with them. */
  private void restart(long newEdgePrice) {
    long change = newEdgePrice - edgePrice;
    edgePrice = newEdgePrice;
    for (int x = 0; x < price.length; x++) {
      price[x] -= arcs.isLeft(x) ? change / 2 : change - change / 2;
    }
    if (instance.isWeighted()) {
      Clearing clearing = new Clearing(envelopes);
      for (int round = 0; round < CLEARING_ROUNDS; round++) {
        for (int x = 0; x < price.length; x++) {
          clear(x, clearing);
        }
      }
    }
    settleAll();
  }

  private void settleAll() {
    for (int x = 0; x < price.length; x++) {
      settle(x);
    }
  }

  private void clear(int x, Clearing clearing) {
    clearing.open(arcs.vertex(x));
    for (int a = arcs.first(x), past = arcs.past(x); a < past; a++) {
      clearing.bid(arcs.weight(a) + edgePrice + price[arcs.across(x, a)]);
    }
    price[x] = clearing.price(price[x]);
  }

  private void settle(int x) {
    int degree = 0;
    for (int a = arcs.first(x), past = arcs.past(x); a < past; a++) {
      long gain = gain(x, a);
      boolean taken = gain > 0 || (gain == 0 && arcs.isTaken(x, a));
      arcs.setTaken(x, a, taken);
      degree += taken ? 1 : 0;
    }
    wanted[x] = envelopes.liked(arcs.vertex(x), price[x], 1, 1, degree);
    need[x] = wanted[x] - degree;
  }

  private int degree(int x) {
    int v = arcs.vertex(x);
    return shortlist == null
        ? arcs.past(x) - arcs.first(x)
        : shortlist.first(v + 1) - shortlist.first(v);
  }

  /** Nodes with few arcs choose first, which leaves fewer long paths for the end. */
  private int[] byDegree() {
    int[] start = new int[instance.host().maxDegree() + 2];
    for (int x = 0; x < need.length; x++) {
      start[degree(x) + 1]++;
    }
    for (int d = 1; d < start.length; d++) {
      start[d] += start[d - 1];
    }
    int[] order = new int[need.length];
    for (int x = 0; x < need.length; x++) {
      order[start[degree(x)]++] = x;
    }
    return order;
  }

  /** Flips the tight arcs that meet a need at both their ends, for which no search is required. */
  private void pairUp(int x) {
    int direction = Integer.signum(need[x]);
    for (int a = arcs.first(x), past = arcs.past(x); a < past && need[x] != 0; a++) {
      int y = arcs.across(x, a);
      if (need[y] * direction > 0 && isFree(x, a, direction)) {
        arcs.flip(x, a);
        need[x] -= direction;
        need[y] -= direction;
      }
    }
  }

  private boolean augment(int source) {
    later.clear();
    level.clear();
    endDistance = NEVER;
    long now = 0;
    reach(source, Integer.signum(need[source]), 0, Labels.NONE, -1, now);
    for (int next = 0; endDistance > now; ) {
      if (next < level.size()) {
        scan(level.get(next++), now);
      } else if (!later.isEmpty() && later.minKey() < endDistance) {
        now = later.minKey();
        int label = (int) later.pop();
        if (labels.distance[label] == now) {
          level.add(label);
        }
      } else {
        break;
      }
    }
    if (endDistance == NEVER) {
      return false;
    }
    for (int label = 0; label < labels.count(); label++) {
      if (labels.distance[label] < endDistance) {
        price[labels.node(label)] += labels.sign[label] * (endDistance - labels.distance[label]);
      }
    }
    flipPath(0);
    if (arcs.isDoubled() && fitsMirrored()) {
      flipPath(Arcs.MIRROR);
    }
    labels.clear();
    return true;
  }

  /** Meets a need by the path that was found, or by its mirror image. */
  private void flipPath(int mirror) {
    need[labels.node(SOURCE) ^ mirror] -= labels.sign[SOURCE];
    int last = labels.node(end) ^ mirror;
    if (need[last] * labels.sign[end] < 0) {
      need[last] += labels.sign[end];
    } else {
      wanted[last] -= labels.sign[end];
    }
    for (int label = end; label != SOURCE; label = labels.parent[label]) {
      arcs.flip(labels.node(labels.parent[label]) ^ mirror, labels.arc[label]);
    }
  }

  /**
   * Returns whether the same path through the other copies also meets a need, at no cost. That
   * saves a search, and leaves whole edges where there might be halves.
   */
  private boolean fitsMirrored() {
    boolean fits =
        need[labels.node(SOURCE) ^ Arcs.MIRROR] * labels.sign[SOURCE] > 0
            && costToEnd(labels.node(end) ^ Arcs.MIRROR, labels.sign[end]) == 0;
    for (int label = end; fits && label != SOURCE; label = labels.parent[label]) {
      int from = labels.parent[label];
      fits = isFree(labels.node(from) ^ Arcs.MIRROR, labels.arc[label], labels.sign[from]);
    }
    return fits;
  }

  /** Returns whether an arc of x can be added, or in direction -1 dropped, at no cost. */
  private boolean isFree(int x, int a, int direction) {
    return arcs.isTaken(x, a) == (direction < 0) && gain(x, a) == 0;
  }

  private long gain(int x, int a) {
    return arcs.weight(a) + edgePrice + price[x] + price[arcs.across(x, a)];
  }

  private void scan(int label, long now) {
    int x = labels.node(label);
    Shortlist listed = shortlist;
    int first = listed == null ? arcs.first(x) : listed.first(arcs.vertex(x));
    int past = first + degree(x);
    int direction = labels.sign[label];
    long own = price[x] + edgePrice;
    int turn = Math.min(labels.unscanned[label], ARCS_PER_TURN);
    labels.unscanned[label] -= turn;
    int at = first + resume[x];
    for (int tried = 0; tried < turn && endDistance > now; tried++) {
      at = at + 1 < past ? at + 1 : first;
      int a = listed == null ? at : listed.arc(at);
      if (arcs.isTaken(x, a) == (direction < 0)) {
        int y = arcs.across(x, a);
        long through = now - direction * (arcs.weight(a) + own + price[y]);
        if (through < endDistance
            && (labels.of(y) == Labels.NONE || through < labels.distance[labels.of(y)])) {
          reach(y, -direction, through, label, a, now);
        }
      }
    }
    resume[x] = at - first;
    if (labels.unscanned[label] > 0) {
      level.add(label);
    }
  }

  private void reach(int x, int direction, long at, int parent, int arc, long now) {
    int label = labels.give(x);
    labels.sign[label] = (byte) direction;
    labels.distance[label] = at;
    labels.parent[label] = parent;
    labels.arc[label] = arc;
    labels.unscanned[label] = degree(x);
    long total = at + costToEnd(x, direction);
    if (total < endDistance) {
      end = label;
      endDistance = total;
    }
    if (at == now) {
      level.add(label);
    } else {
      later.push(at, label);
    }
  }

  private long costToEnd(int x, int direction) {
    int v = arcs.vertex(x);
    if (need[x] * direction < 0) {
      return 0;
    }
    if (direction > 0) {
      return wanted[x] > envelopes.low(v) ? envelopes.slope(v, wanted[x]) - price[x] : NEVER;
    }
    return wanted[x] < envelopes.high(v) ? price[x] - envelopes.slope(v, wanted[x] + 1) : NEVER;
  }
}
