package org.degopt.solver.auto.state;

import java.util.Arrays;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;

/**
 * The scores that can occur: one of them plus the multiples of a spacing.
 *
 * <p>The spacing is at least the instance's step. It is twice that if each vertex's score changes
 * by an odd number of steps just when its degree changes parity, because the degrees sum to an even
 * number. So a cubic subgraph has an even number of vertices.
 */
record Lattice(Instance instance, long step, long spacing, long anchor) {
  static Lattice of(Instance instance) {
    long step = instance.step();
    Lattice plain = new Lattice(instance, step, step, instance.ceiling());
    if (instance.limitsEdgeCount() || !instance.rankings().isEmpty() || step > 1L << 60) {
      return plain;
    }
    int parity = 0;
    for (int v = 0; v < instance.host().order(); v++) {
      DegreeFunction f = instance.function(v);
      long first = (f.max() - f.at(f.lowest())) / step + f.lowest();
      for (int k = f.lowest(); k <= f.highest(); k++) {
        if (f.allows(k) && ((f.max() - f.at(k)) / step + k - first) % 2 != 0) {
          return plain;
        }
      }
      parity ^= (int) (first & 1);
    }
    for (int e = 0; instance.isWeighted() && e < instance.host().size(); e++) {
      if (instance.weight(e) % (2 * step) != 0) {
        return plain;
      }
    }
    return new Lattice(instance, step, 2 * step, instance.ceiling() - parity * step);
  }

  long floor(long bound) {
    return bound - Math.floorMod(bound - anchor, spacing);
  }

  /**
   * Returns a proof of the floor of a bound. Prices round to multiples of the step by themselves. A
   * price of one step at each vertex makes all differences even, and is then paid back.
   */
  Proof floor(long bound, Proof proof) {
    if (bound - floor(bound) < step) {
      return proof;
    }
    long[] there = new long[instance.host().order()];
    long[] back = new long[there.length];
    Arrays.fill(there, step);
    Arrays.fill(back, -step);
    return new Proof.Prices(1, there, 0, new Proof.Prices(1, back, 0, proof));
  }
}
