package org.degopt.solver.concave;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.Arithmetic;

/**
 * The least concave function above each vertex's function, on the interval from its least to its
 * greatest allowed degree. Slopes are integers, in units of 1/scale of a score. The scale clears
 * their denominators where it can, and any other slope is rounded up. A vertex whose allowed
 * degrees share a parity keeps it: its stride is 2.
 */
public final class Envelopes {
  /** Sums of slopes and weights along any path, times the scale, stay far below overflow. */
  private static final long MAX_SCALED_RANGE = 1L << 56;

  /** A scale is worth taking only while it leaves room to work with the reduced instance. */
  private static final long ROOMY_RANGE = 1L << 42;

  private final Instance instance;
  private final long[][] slopes;
  private final byte[] strides;
  private final long scale;
  private final boolean exact;

  /** Takes an instance that {@link #fits} and in which every vertex allows some degree. */
  public Envelopes(Instance instance) {
    this.instance = instance;
    int n = instance.host().order();
    IdentityHashMap<DegreeFunction, int[]> corners = new IdentityHashMap<>();
    long limit = Math.max(2, Math.min(1 << 20, ROOMY_RANGE / Math.max(1, instance.range())));
    // Halfway between two integer prices on edges, all best subgraphs have the same size.
    long common = instance.limitsEdgeCount() ? 2 : 1;
    boolean concave = true;
    for (int v = 0; v < n; v++) {
      DegreeFunction f = instance.function(v);
      if (!corners.containsKey(f)) {
        int[] hull = corners(f);
        corners.put(f, hull);
        concave &= hull.length == (f.highest() - f.lowest()) / stride(f) + 1;
        for (int i = 1; i < hull.length; i++) {
          int run = hull[i] - hull[i - 1];
          long denominator = run / Arithmetic.gcd(f.at(hull[i]) - f.at(hull[i - 1]), run);
          long wider = common / Arithmetic.gcd(common, denominator) * denominator;
          common = wider <= limit ? wider : common;
        }
      }
    }
    scale = common;
    exact = concave;
    IdentityHashMap<DegreeFunction, long[]> shared = new IdentityHashMap<>();
    corners.forEach((f, hull) -> shared.put(f, slopes(f, hull, scale)));
    slopes = new long[n][];
    strides = new byte[n];
    for (int v = 0; v < n; v++) {
      slopes[v] = requireNonNull(shared.get(instance.function(v)));
      strides[v] = (byte) stride(instance.function(v));
    }
  }

  /** Returns whether the scores are small enough for this package's 64-bit arithmetic. */
  public static boolean fits(Instance instance) {
    return instance.range() <= MAX_SCALED_RANGE;
  }

  /** Returns whether every function is concave in steps of 1 or 2, and so equals its envelope. */
  public boolean isExact() {
    return exact;
  }

  /** Returns whether some vertex has the stride 2. */
  public boolean keepsParities() {
    return IntStream.range(0, strides.length).anyMatch(v -> strides[v] == 2);
  }

  public Instance instance() {
    return instance;
  }

  public long scale() {
    return scale;
  }

  int low(int v) {
    return instance.function(v).lowest();
  }

  int high(int v) {
    return instance.function(v).highest();
  }

  /** Returns what the k-th edge adds at v, for k above low(v) and up to high(v). */
  long slope(int v, int k) {
    return slopes[v][k];
  }

  int stride(int v) {
    return strides[v];
  }

  /**
   * Returns, of the degrees in steps of a stride that are best at a price, one nearest to a given
   * degree. The price is in units that are a number of times finer than those of slopes.
   */
  int liked(int v, long price, int finer, int stride, int near) {
    int low = low(v);
    int high = high(v);
    int k = low + (Math.max(low, Math.min(high, near)) - low) / stride * stride;
    while (k < high && finer * slopes[v][k + 1] > price) {
      k += stride;
    }
    while (k > low && finer * slopes[v][k] < price) {
      k -= stride;
    }
    return k;
  }

  /** Returns how far some edges score below the ceiling under the envelopes, times the scale. */
  public long loss(boolean[] chosen) {
    Graph graph = instance.host().graph();
    int[] degree = new int[graph.order()];
    long loss = 0;
    for (int e = 0; e < chosen.length; e++) {
      loss += scale * Math.max(0, chosen[e] ? -instance.weight(e) : instance.weight(e));
      if (chosen[e]) {
        degree[graph.tail(e)]++;
        degree[graph.head(e)]++;
      }
    }
    for (int v = 0; v < degree.length; v++) {
      DegreeFunction f = instance.function(v);
      loss += scale * (f.max() - f.at(f.lowest()));
      for (int k = f.lowest() + 1; k <= degree[v]; k++) {
        loss -= slopes[v][k];
      }
    }
    return loss;
  }

  /** Returns the score that has a loss, rounded down. */
  public long scoreAt(long loss) {
    return instance.ceiling() + Math.floorDiv(-loss, scale);
  }

  private static int stride(DegreeFunction f) {
    for (int k = f.lowest() + 1; k < f.highest(); k += 2) {
      if (f.allows(k)) {
        return 1;
      }
    }
    return f.highest() > f.lowest() && (f.highest() - f.lowest()) % 2 == 0 ? 2 : 1;
  }

  /** Returns the degrees at which f touches its envelope. */
  private static int[] corners(DegreeFunction f) {
    int[] hull = new int[f.highest() - f.lowest() + 1];
    int size = 0;
    for (int k = f.lowest(); k <= f.highest(); k++) {
      if (f.allows(k)) {
        while (size >= 2 && isBelowChord(f, hull[size - 2], hull[size - 1], k)) {
          size--;
        }
        hull[size++] = k;
      }
    }
    return Arrays.copyOf(hull, size);
  }

  private static boolean isBelowChord(DegreeFunction f, int a, int b, int c) {
    return Arithmetic.compareProducts(f.at(b) - f.at(a), c - b, f.at(c) - f.at(b), b - a) < 0;
  }

  private static long[] slopes(DegreeFunction f, int[] hull, long scale) {
    long[] slopes = new long[f.highest() + 1];
    for (int i = 1; i < hull.length; i++) {
      Arrays.fill(
          slopes,
          hull[i - 1] + 1,
          hull[i] + 1,
          -Math.floorDiv((f.at(hull[i - 1]) - f.at(hull[i])) * scale, hull[i] - hull[i - 1]));
    }
    return slopes;
  }
}
