package org.degopt.solver.auto.improve;

import java.util.SplittableRandom;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Search;
import org.degopt.solver.IntList;

/**
 * Local search by short random walks. A walk starts where the solution loses against the ceiling,
 * and keeps flipping an edge at one of the vertices that it has left with a loss, so it traces
 * alternating paths. It is kept once it is no worse than where it began, and is otherwise undone. A
 * kick crosses a valley that walks cannot: it pins one vertex at another good degree, lets walks
 * repair the damage, and is judged the same way.
 *
 * <p>Each walk draws its own temperature, and its own charge for forbidden degrees, from the loss
 * that it sets out to remove. So there is no schedule to tune. It works best on an instance that
 * prices have reduced, where nearly everything has no loss.
 */
public final class Walks {
  private static final int SAMPLED_EDGES = 4;

  /** A walk has 4 times 2^i steps, for a random i below this. Short ones are likelier. */
  private static final int LENGTH_DOUBLINGS = 7;

  /** A walk is given up once it has lost this many times what it set out to gain. */
  private static final int HOPELESS = 6;

  private static final int TRIES_PER_KICK = 4;
  private static final int REPAIRS_PER_FLIP = 6;

  private final WorkingSubgraph state;
  private final Graph graph;
  private final long unit;
  private final SplittableRandom random;

  /** The flips since the start of the present kick or walk. */
  private final IntList trail = new IntList();

  private final IntList disturbed = new IntList();
  private long steps;

  /** The unit is the least loss worth removing. */
  public Walks(WorkingSubgraph state, long unit, long seed) {
    this.state = state;
    this.unit = unit;
    graph = state.graph;
    random = new SplittableRandom(seed);
  }

  /** Works on every loss in turn, for about so many steps or until the loss is down to a target. */
  public void run(long budget, long target, Search search) {
    long last = steps + budget;
    while (steps < last && state.loss() > target && !search.isOver()) {
      IntList origins = origins();
      steps += graph.size() / 16;
      int walks = Math.max(origins.size(), graph.size() / 256);
      for (int i = 0;
          i < walks && state.loss() > target && (i % 64 != 63 || !search.isOver());
          i++) {
        int origin = origins.get(i % origins.size());
        trail.clear();

        if (random.nextInt(TRIES_PER_KICK) == 0) {
          kick(state.isViolated(origin) && random.nextBoolean() ? origin : wander(origin));
        } else {
          walk(origin, 4 << random.nextInt(1 + random.nextInt(LENGTH_DOUBLINGS)));
        }
      }
    }
  }

  /** Returns the vertices with a forbidden degree, or if there are none, those with a loss. */
  private IntList origins() {
    IntList origins = new IntList();
    for (int v = 0; v < graph.order(); v++) {
      if (state.violation() > 0 ? state.isViolated(v) : state.lossAt(v) > 0) {
        origins.add(v);
      }
    }
    for (int e = 0; e < graph.size() && state.violation() == 0; e++) {
      if (state.edgeLoss(e) > 0) {
        origins.add(graph.tail(e));
        origins.add(graph.head(e));
      }
    }
    return origins;
  }

  private int wander(int from) {
    int v = from;
    while (random.nextInt(3) > 0) {
      v = graph.neighbour(v, random.nextInt(graph.degree(v)));
    }
    return v;
  }

  private void kick(int v) {
    steps++;
    int goal = goal(v);
    if (goal < 0) {
      return;
    }
    long loss = state.softLoss();
    long violation = state.violation();
    int change = Integer.signum(goal - state.degree(v));
    double stake = (double) unit * (1 << random.nextInt(4));
    while (state.degree(v) != goal) {
      flip(choose(v, change, change, -1, stake / 4, stake));
    }
    state.pin(v);
    for (int patience = REPAIRS_PER_FLIP * trail.size(), tries = 0;
        patience > 0 && tries < 8 * patience && !isNoWorse(loss, violation);
        tries++) {
      int e = trail.get(random.nextInt(trail.size()));
      int u = random.nextBoolean() ? graph.tail(e) : graph.head(e);
      if (u != v && (state.isViolated(u) || state.lossAt(u) > 0 || state.edgeLoss(e) > 0)) {
        walk(u, 4 << random.nextInt(3));
        patience--;
        tries = 0;
      }
    }
    state.release(v);
    if (!isNoWorse(loss, violation)) {
      undoTo(0);
    }
  }

  /**
   * Returns a random degree, the likelier the nearer and better it is, that is no worse than those
   * beside it; or -1.
   */
  private int goal(int v) {
    DegreeFunction f = state.instance.function(v);
    int direction =
        state.degree(v) <= f.lowest() || (state.degree(v) < f.highest() && random.nextBoolean())
            ? 1
            : -1;
    int goal = -1;
    for (int k = state.degree(v) + direction; k >= f.lowest() && k <= f.highest(); k += direction) {
      if (f.allows(k)
          && f.at(k) >= f.at(k - 1)
          && f.at(k) >= f.at(k + 1)
          && (goal < 0 || f.at(k) > f.at(goal))) {
        goal = k;
        if (f.at(k) >= f.at(state.degree(v)) ? random.nextInt(4) > 0 : random.nextInt(3) == 0) {
          break;
        }
      }
    }
    return goal;
  }

  private void walk(int origin, int length) {
    long keptLoss = state.softLoss();
    long keptViolation = state.violation();
    int kept = trail.size();
    boolean violated = state.isViolated(origin);
    double stake = Math.max(unit, violated ? unit << random.nextInt(6) : state.lossAt(origin));
    double charge = stake * (violated ? 2 : 1) / (1 << random.nextInt(2));
    double temperature = stake / (2 << random.nextInt(4));
    disturbed.clear();
    disturbed.add(origin);
    int previous = -1;
    for (int step = 0, v = origin; step < length && v >= 0; step++, v = nextDisturbed()) {
      int e = choose(v, -1, 1, previous, temperature, charge);
      if (e < 0) {
        break;
      }
      flip(e);
      previous = e;
      if (isNoWorse(keptLoss, keptViolation)) {
        keptLoss = state.softLoss();
        keptViolation = state.violation();
        kept = trail.size();
      } else if ((double) (state.softLoss() - keptLoss)
              + charge * (double) (state.violation() - keptViolation)
          > HOPELESS * stake) {
        break;
      }
      disturbed.add(graph.opposite(e, v));
    }
    undoTo(kept);
    steps++;
  }

  private boolean isNoWorse(long loss, long violation) {
    return state.violation() < violation
        || (state.violation() == violation && state.softLoss() <= loss);
  }

  /** Returns a vertex that the walk has touched and that has a loss, or -1. */
  private int nextDisturbed() {
    while (!disturbed.isEmpty()) {
      int i = random.nextBoolean() ? disturbed.size() - 1 : random.nextInt(disturbed.size());
      int v = disturbed.get(i);
      if (state.lossAt(v) > 0 || state.isViolated(v)) {
        return v;
      }
      disturbed.swapRemove(i);
    }
    return -1;
  }

  /**
   * Picks among a few edges at v that change its degree by -1 or 1 as permitted, by their cost plus
   * noise.
   */
  private int choose(
      int v, int firstChange, int lastChange, int taboo, double temperature, double charge) {
    int best = -1;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int change = firstChange; change <= lastChange; change += 2) {
      int first = change < 0 ? 0 : state.degree(v);
      int count = change < 0 ? state.degree(v) : graph.degree(v) - first;
      int offset = count > SAMPLED_EDGES ? random.nextInt(count) : 0;
      for (int i = 0; i < Math.min(count, SAMPLED_EDGES); i++) {
        int e = state.edgeAt(v, first + (offset + i < count ? offset + i : offset + i - count));
        double cost =
            state.cost(v, change, charge)
                + state.cost(graph.opposite(e, v), change, charge)
                - (double) change * (double) state.instance.weight(e)
                + 4 * temperature * random.nextDouble();
        if (cost < bestCost && e != taboo) {
          best = e;
          bestCost = cost;
        }
      }
    }
    return best;
  }

  private void flip(int e) {
    state.flip(e);
    trail.add(e);
    steps++;
  }

  private void undoTo(int length) {
    while (trail.size() > length) {
      state.flip(trail.removeLast());
    }
  }
}
