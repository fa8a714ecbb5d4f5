package org.degopt.solver.concave;

import java.util.Arrays;
import java.util.List;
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

  private final Envelopes envelopes;
  private final Instance instance;
  private final Arcs arcs;
  private final long[] price;
  private final int[] wanted;
  private final int[] need;

  private final long[] distance;
  private final int[] reachedBy;
  private final byte[] sign;
  private final int[] resume;
  private final int[] unscanned;
  private final IntList reached = new IntList();
  private final IntList level = new IntList();
  private final MinHeap later = new MinHeap();
  private @Nullable Shortlist shortlist;
  private long edgePrice;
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

    distance = new long[nodes];
    reachedBy = new int[nodes];
    sign = new byte[nodes];
    resume = new int[nodes];
    unscanned = new int[nodes];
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
      forget();
      shortlist = null;
      settleAll();
    }
    return meetNeeds(order, search);
  }

  private boolean meetNeeds(int[] order, Search search) {
    int searches = 0;
    Arrays.fill(resume, 0);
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
    return Arrays.stream(reached.toArray()).map(arcs::vertex).distinct().sorted().boxed().toList();
  }

  /** Returns the direction in which a search that found no end could move a price for ever. */
  int ray(int v) {
    return sign[v] + (arcs.secondCopy(v) == v ? 0 : sign[arcs.secondCopy(v)]);
  }

  /** Returns twice the price of a vertex. */
  long twicePrice(int v) {
    return price[v] + price[arcs.secondCopy(v)];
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
    for (int a = arcs.first(x), past = arcs.past(x), shift = arcs.shift(x); a < past; a++) {
      clearing.bid(arcs.weight(a) + edgePrice + price[arcs.neighbour(a) + shift]);
    }
    price[x] = clearing.price(price[x]);
  }

  private void settle(int x) {
    boolean[] taken = arcs.taken(x);
    int degree = 0;
    for (int a = arcs.first(x), past = arcs.past(x), shift = arcs.shift(x); a < past; a++) {
      long gain = arcs.weight(a) + edgePrice + price[x] + price[arcs.neighbour(a) + shift];
      taken[a] = gain > 0 || (gain == 0 && taken[a]);
      degree += taken[a] ? 1 : 0;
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

  private boolean augment(int source) {
    later.clear();
    level.clear();
    endDistance = NEVER;
    long now = 0;
    reach(source, Integer.signum(need[source]), 0, -1, now);
    for (int next = 0; endDistance > now; ) {
      if (next < level.size()) {
        scan(level.get(next++), now);
      } else if (!later.isEmpty() && later.minKey() < endDistance) {
        now = later.minKey();
        int x = (int) later.pop();
        if (distance[x] == now) {
          level.add(x);
        }
      } else {
        break;
      }
    }
    if (endDistance == NEVER) {
      return false;
    }
    need[source] -= sign[source];
    if (need[end] * sign[end] < 0) {
      need[end] += sign[end];
    } else {
      wanted[end] -= sign[end];
    }
    for (int x = end; x != source; ) {
      x = arcs.flip(x, arcs.twin(reachedBy[x]));
    }
    for (int i = 0; i < reached.size(); i++) {
      int x = reached.get(i);
      price[x] += sign[x] * Math.max(0, endDistance - distance[x]);
    }
    forget();
    return true;
  }

  private void forget() {
    while (!reached.isEmpty()) {
      sign[reached.removeLast()] = 0;
    }
  }

  /** A node of sign 1 passes its need on by adding an arc, and one of sign -1 by dropping one. */
  private void scan(int x, long now) {
    Shortlist listed = shortlist;
    int first = listed == null ? arcs.first(x) : listed.first(arcs.vertex(x));
    int past = first + degree(x);
    int shift = arcs.shift(x);
    boolean[] taken = arcs.taken(x);
    int direction = sign[x];
    long own = price[x] + edgePrice;
    int turn = Math.min(unscanned[x], ARCS_PER_TURN);
    unscanned[x] -= turn;
    int at = first + resume[x];
    for (int tried = 0; tried < turn && endDistance > now; tried++) {
      at = at + 1 < past ? at + 1 : first;
      int a = listed == null ? at : listed.arc(at);
      if (taken[a] == (direction < 0)) {
        int y = arcs.neighbour(a) + shift;
        long through = now - direction * (arcs.weight(a) + own + price[y]);
        if (through < endDistance && (sign[y] == 0 || through < distance[y])) {
          reach(y, -direction, through, a, now);
        }
      }
    }
    resume[x] = at - first;
    if (unscanned[x] > 0) {
      level.add(x);
    }
  }

  private void reach(int x, int direction, long at, int arc, long now) {
    if (sign[x] == 0) {
      reached.add(x);
    }
    sign[x] = (byte) direction;
    distance[x] = at;
    reachedBy[x] = arc;
    unscanned[x] = degree(x);
    long total = at + costToEnd(x, direction);
    if (total < endDistance) {
      end = x;
      endDistance = total;
    }
    if (at == now) {
      level.add(x);
    } else {
      later.push(at, x);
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
