package org.degopt.solver.auto.bound;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.Arithmetic;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Interpolation;
import org.degopt.solver.concave.Matching;
import org.degopt.solver.concave.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Meets a limit on the number of edges by a price on every edge.
 *
 * <p>The best subgraph at any price bounds the score at every size by a line. So only the permitted
 * sizes next to that of the free optimum matter, one on each side, and for each the price is sought
 * at which the best subgraph has that size. With concave functions the optimum is concave in the
 * size (Apollonio and Sebő), so that price exists, and an {@link Interpolation} settles its ties.
 */
final class CountBound {
  /** The loss of a size that no subgraph has. */
  private static final long IMPOSSIBLE = Long.MAX_VALUE;

  /** The best subgraph under the envelopes at a price, with its loss apart from that price. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sample(long price, boolean[] chosen, int size, long loss) {}

  /** A permitted size, the least loss proven for it and those beyond, and the price that did so. */
  private static final class Target {
    final int size;
    long loss;
    long price;
    Supplier<Proof> proof;

    Target(int size, long loss, Supplier<Proof> proof) {
      this.proof = proof;
      this.size = size;
      this.loss = loss;
    }
  }

  private final Incumbent best;
  private final Relaxation relaxation;
  private final Envelopes envelopes;
  private final Sample free;
  private final List<Target> targets = new ArrayList<>();

  /** No subgraph loses more. Slopes that were rounded up only lower a loss. */
  private final long mostLoss;

  /** Takes the best subgraph under the envelopes, whose size is not permitted. */
  CountBound(Incumbent best, Relaxation relaxation, Matching matching) {
    boolean[] unlimited = matching.chosen();
    this.best = best;
    this.relaxation = relaxation;
    envelopes = relaxation.envelopes();
    free = new Sample(0, unlimited, Scoring.count(unlimited), envelopes.loss(unlimited));
    mostLoss = best.instance().range() * envelopes.scale();
    IntegerSet sizes = best.instance().edgeCounts();
    for (OptionalLong size : List.of(sizes.floor(free.size), sizes.ceiling(free.size))) {
      if (size.isPresent() && size.getAsLong() <= unlimited.length) {
        targets.add(new Target((int) size.getAsLong(), free.loss, matching::proof));
      }
    }
  }

  void run(Search search) {
    passUp();
    for (Target target : targets) {
      aimAt(target, search);
    }
  }

  /** Returns the price, in scores, that bounds the more promising size. */
  long price() {
    return leader().map(t -> Math.round((double) t.price / (double) envelopes.scale())).orElse(0L);
  }

  private void aimAt(Target target, Search search) {
    int direction = Integer.signum(target.size - free.size);
    Sample near = free;
    for (long reach = firstReach(); isOpen(target); ) {
      Sample far = sample(direction * Math.min(reach, mostLoss - free.loss + 1), target, search);
      if (far == null || far.size == target.size) {
        return;
      }
      if (Integer.signum(far.size - target.size) == direction) {
        narrow(direction > 0 ? near : far, direction > 0 ? far : near, target, search);
        return;
      }
      int factor = far.size == near.size ? 4 : 2;
      reach = reach > mostLoss ? reach : reach * factor;
      near = far;
    }
  }

  /**
   * Closes in from a smaller and a larger subgraph. Interpolating their sizes is quick where the
   * size moves smoothly with the price. Where it jumps, the crossing of their lines finds the jump.
   */
  private void narrow(Sample smaller, Sample larger, Target target, Search search) {
    Sample low = smaller;
    Sample high = larger;
    cross(low, high, target);
    boolean smooth = best.instance().isWeighted();
    while (high.price - low.price > 1 && isOpen(target)) {
      int span = high.size - low.size;
      long crossing = Math.floorDiv(high.loss - low.loss, span);
      long guess =
          smooth
              ? low.price
                  + (long) ((double) (high.price - low.price) * (target.size - low.size) / span)
              : crossing;
      Sample next =
          sample(Math.max(low.price + 1, Math.min(high.price - 1, guess)), target, search);
      if (next == null || next.size == target.size) {
        return;
      }
      boolean tied =
          next.price == crossing && (high.loss - low.loss) % span == 0 && isOn(low, next);
      int before = Math.min(target.size - low.size, high.size - target.size);
      smooth = !smooth || 2 * Math.abs(next.size - target.size) <= before;
      low = next.size < target.size ? next : low;
      high = next.size < target.size ? high : next;
      if (tied) {
        break;
      }
    }
    cross(low, high, target);
  }

  /** Returns whether one subgraph is as good as another at the other's price. */
  private static boolean isOn(Sample one, Sample other) {
    return Arithmetic.compareProducts(other.price, other.size - one.size, other.loss - one.loss, 1)
        == 0;
  }

  private void cross(Sample low, Sample high, Target target) {
    best.suggest(
        Interpolation.between(envelopes, low.chosen, high.chosen, target.size - low.size),
        Method.EDGE_PRICE);
  }

  /** Solves at a price and bounds the target by it, or returns null if the search is over. */
  private @Nullable Sample sample(long price, Target target, Search search) {
    Relaxation priced = relaxation.withEdgePrice(price, search);
    Matching matching = priced.isSolved() ? Matching.complete(priced, search) : null;
    if (matching == null || !matching.isSolved()) {
      return null;
    }
    boolean[] chosen = matching.chosen();
    Sample sample = new Sample(price, chosen, Scoring.count(chosen), envelopes.loss(chosen));
    BigInteger loss =
        BigInteger.valueOf(price)
            .multiply(BigInteger.valueOf(target.size - sample.size))
            .add(BigInteger.valueOf(sample.loss));
    if (loss.compareTo(BigInteger.valueOf(target.loss)) > 0) {
      target.loss =
          loss.compareTo(BigInteger.valueOf(mostLoss)) > 0 ? IMPOSSIBLE : loss.longValue();
      target.price = price;
      target.proof =
          target.loss == IMPOSSIBLE
              ? () -> new Proof.Impossible(matching.proof())
              : matching::proof;
    }
    best.suggest(chosen, Method.EDGE_PRICE);
    passUp();
    return sample;
  }

  /** Returns about half of what an edge is worth, where the search for a price begins. */
  private long firstReach() {
    Instance instance = best.instance();
    return Math.max(1, instance.range() / Math.max(1, instance.host().size()) / 2)
        * envelopes.scale();
  }

  private boolean isOpen(Target target) {
    return target.loss != IMPOSSIBLE && envelopes.scoreAt(target.loss) > best.score();
  }

  private Optional<Target> leader() {
    return targets.stream()
        .filter(target -> target.loss != IMPOSSIBLE)
        .min(Comparator.comparingLong(target -> target.loss));
  }

  private void passUp() {
    Supplier<Proof> fewer = proofFor(-1);
    Supplier<Proof> more = proofFor(1);
    best.prove(
        leader().map(target -> envelopes.scoreAt(target.loss)).orElse(ProvenBound.INFEASIBLE),
        () -> new Proof.Cases(Proof.Quantity.SIZE, 0, free.size, fewer.get(), more.get()),
        Method.EDGE_PRICE);
  }

  /** A side of the free optimum with no permitted size needs no argument. */
  private Supplier<Proof> proofFor(int side) {
    return targets.stream()
        .filter(target -> Integer.signum(target.size - free.size) == side)
        .map(target -> target.proof)
        .findFirst()
        .orElse(() -> Proof.CEILING);
  }
}
