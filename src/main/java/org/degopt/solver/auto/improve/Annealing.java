package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.degopt.graph.Graph;
import org.degopt.problem.Search;
import org.degopt.solver.IntList;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;

/**
 * Simulated annealing for any instance, whatever its edge count and rankings. A move is a short
 * chain that adds and removes edges in turn, each where the last one ended or anywhere else, so it
 * can keep the degrees, the count or both. Forbidden degrees and counts are charged for, at rates
 * that rise for as long as they last.
 */
public final class Annealing implements Technique {
  private static final int STAGES = 200;
  private static final int MAX_CHAIN = 8;
  private static final int SAMPLES = 200;

  /** A run starts at the typical loss of a flip, halved up to so many times. */
  private static final int MAX_HALVINGS = 6;

  /** How many times colder a run ends than it starts. */
  private static final double COOLING = 16;

  private static final double CHARGE_GROWTH = 1.2;

  private final Incumbent best;
  private final Graph graph;
  private final CoupledSubgraph state;
  private final SplittableRandom random;
  private final int[] chain = new int[MAX_CHAIN];
  private final IntList violated = new IntList();
  private double degreeCharge;
  private double countCharge;
  private long moves;
  private boolean[] lastStart = {};

  /** The least loss of a solution so far, and the flips since this stage last lowered it. */
  private long record;

  private final IntList sinceRecord = new IntList();
  private boolean hasRecord;

  public Annealing(Incumbent best, long seed) {
    this.best = best;
    graph = best.instance().host().graph();
    state = new CoupledSubgraph(best.instance());
    random = new SplittableRandom(seed);
    moves = 4L * graph.size() + 10_000;
  }

  /**
   * Polishes the latest suggestion, and reheats the best solution. Runs grow more slowly while they
   * gain nothing.
   */
  @Override
  public boolean advance(long effort, Search search) {
    long before = best.score();
    boolean[] start = best.start();
    if (!Arrays.equals(start, lastStart)) {
      lastStart = start;
      state.moveTo(start);
      run(MAX_HALVINGS - 1, search);
    }
    for (int halvings = random.nextInt(2); halvings < MAX_HALVINGS && effort > 0; halvings += 2) {
      boolean[] known = best.solution();
      if (known != null) {
        state.moveTo(known);
      }
      run(halvings, search);
    }
    moves += best.score() > before || best.solution() == null ? moves : moves / 2;
    return graph.size() > 0;
  }

  private void run(int halvings, Search search) {
    double typical = typicalLoss();
    degreeCharge = typical;
    countCharge = typical;
    record =
        best.solution() == null ? Scoring.INFEASIBLE : best.instance().ceiling() - best.score();
    for (int stage = 0; stage < STAGES && !search.isOver(); stage++) {
      double temperature =
          Math.scalb(typical, -halvings) * Math.pow(COOLING, -(double) stage / STAGES);
      findViolations();
      noteRecord();
      for (long move = 1;
          move <= moves / STAGES && (move % 4096 != 0 || !search.isOver());
          move++) {
        move(temperature);
      }
      offerRecord();
      degreeCharge = adjusted(degreeCharge, state.local.violation() > 0, temperature);
      countCharge = adjusted(countCharge, state.miscount() > 0, temperature);
    }
  }

  private static double adjusted(double charge, boolean violated, double temperature) {
    return violated ? charge * CHARGE_GROWTH : Math.max(temperature, charge / CHARGE_GROWTH);
  }

  /** Returns the mean change of the loss over some flips that change it. */
  private double typicalLoss() {
    double sum = 0;
    int changes = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int e = state.anyEdge(i % 2 == 0, random);
      if (e >= 0) {
        long before = state.softLoss();
        state.flip(e);
        sum += (double) Math.abs(state.softLoss() - before);
        changes += state.softLoss() == before ? 0 : 1;
        state.flip(e);
      }
    }
    return changes == 0 ? (double) best.step() : sum / changes;
  }

  private void findViolations() {
    violated.clear();
    for (int v = 0; v < graph.order() && state.local.violation() > 0; v++) {
      if (state.local.isViolated(v)) {
        violated.add(v);
      }
    }
  }

  /** Extends a chain until it costs no more than the temperature lets pass, or else undoes it. */
  private void move(double temperature) {
    long loss = state.softLoss();
    long violation = state.local.violation();
    int miscount = state.miscount();
    double tolerated = temperature * random.nextExponential();
    boolean remove = random.nextBoolean();
    int v =
        violated.isEmpty() || random.nextBoolean()
            ? -1
            : violated.get(random.nextInt(violated.size()));
    int most = 2 << random.nextInt(1 + random.nextInt(3));
    int length = 0;
    while (length < most) {
      int e = v < 0 ? state.anyEdge(remove, random) : state.anyEdgeAt(v, remove, random);
      if (e < 0 || (length > 0 && e == chain[length - 1])) {
        break;
      }
      state.flip(e);
      chain[length++] = e;
      if ((double) (state.softLoss() - loss)
              + degreeCharge * (double) (state.local.violation() - violation)
              + countCharge * (state.miscount() - miscount)
          <= tolerated) {
        for (int i = 0; i < length && hasRecord; i++) {
          sinceRecord.add(chain[i]);
        }
        noteRecord();
        return;
      }
      v = next(e, v);
      remove = !remove;
    }
    while (length > 0) {
      state.flip(chain[--length]);
    }
  }

  /** Returns where a chain goes on after an edge that it took at v, or -1 for anywhere. */
  private int next(int e, int v) {
    int end = v >= 0 ? graph.opposite(e, v) : anyEnd(e);
    if (state.local.isViolated(end) || random.nextBoolean()) {
      return end;
    }
    // The end of a chosen edge is likelier to be a vertex that has many.
    int other = random.nextBoolean() ? state.anyEdge(true, random) : -1;
    return other < 0 ? -1 : anyEnd(other);
  }

  private int anyEnd(int e) {
    return random.nextBoolean() ? graph.tail(e) : graph.head(e);
  }

  private void noteRecord() {
    if (state.isFeasible() && state.softLoss() < record) {
      record = state.softLoss();
      hasRecord = true;
      sinceRecord.clear();
    }
  }

  private void offerRecord() {
    if (hasRecord) {
      boolean[] chosen = state.local.solution();
      while (!sinceRecord.isEmpty()) {
        chosen[sinceRecord.removeLast()] ^= true;
      }
      hasRecord = false;
      best.offer(chosen, Method.ANNEALING);
    }
  }
}
