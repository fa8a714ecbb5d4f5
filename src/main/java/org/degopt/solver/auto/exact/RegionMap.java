package org.degopt.solver.auto.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.solver.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Disjoint regions of an instance, the least loss that each is known to have, and those that are to
 * be looked at again. It keeps those losses valid as regions grow and merge.
 */
final class RegionMap {
  static final class Region {
    final IntList vertices = new IntList();
    long leastLoss;

    /** The work that was not enough to solve it. */
    long failedWork;

    /** The proof of its least loss, if one was made and still holds. */
    Proof.@Nullable Region proof;

    boolean absorbed;
    boolean queued;
  }

  private final Instance instance;
  private final Graph graph;
  private final @Nullable Region[] regionOf;
  private final List<Region> regions = new ArrayList<>();
  private final Deque<Region> unsettled = new ArrayDeque<>();
  private long leastLosses;

  RegionMap(Instance instance) {
    this.instance = instance;
    graph = instance.host().graph();
    regionOf = new Region[graph.order()];
  }

  @Nullable Region at(int v) {
    return regionOf[v];
  }

  List<Region> regions() {
    return regions.stream().filter(region -> !region.absorbed).toList();
  }

  /** Returns the sum of the regions' least losses. */
  long leastLosses() {
    return leastLosses;
  }

  void enqueueAll() {
    regions.removeIf(region -> region.absorbed);
    regions.forEach(this::enqueue);
  }

  boolean hasUnsettled() {
    return !unsettled.isEmpty();
  }

  /** Takes the next region from the queue. Another may have absorbed it since it came. */
  Region nextUnsettled() {
    Region region = unsettled.remove();
    region.queued = false;
    return region;
  }

  /** Returns the weight of an edge as a region at it sees it. */
  long share(int e) {
    Region one = regionOf[graph.tail(e)];
    Region other = regionOf[graph.head(e)];
    return instance.weight(e) / (one != null && other != null && !one.equals(other) ? 2 : 1);
  }

  /** Returns the region of a vertex, which is a new one if it had none. */
  Region around(int v) {
    Region region = regionOf[v];
    if (region == null) {
      region = new Region();
      regions.add(region);
      take(region, v);
    }
    return region;
  }

  /**
   * Adds a vertex, with its whole region if it has one. Other regions beside it lose half of their
   * edges to it.
   */
  void take(Region region, int v) {
    Region old = regionOf[v];
    region.proof = region.equals(old) ? region.proof : null;
    if (old == null) {
      regionOf[v] = region;
      region.vertices.add(v);
      for (int i = 0; i < graph.degree(v); i++) {
        int e = graph.edgeAt(v, i);
        Region beside = regionOf[graph.opposite(e, v)];
        if (beside != null && !beside.equals(region) && instance.weight(e) != 0) {
          setLeastLoss(
              beside, Math.max(0, beside.leastLoss - Math.abs(instance.weight(e) - share(e))));
          enqueue(beside);
        }
      }
    } else if (!old.equals(region)) {
      for (int i = 0; i < old.vertices.size(); i++) {
        regionOf[old.vertices.get(i)] = region;
        region.vertices.add(old.vertices.get(i));
      }
      region.leastLoss += old.leastLoss;
      region.failedWork = Math.max(region.failedWork, old.failedWork);
      old.absorbed = true;
    }
  }

  void setLeastLoss(Region region, long leastLoss) {
    leastLosses += leastLoss - region.leastLoss;
    region.leastLoss = leastLoss;
    region.proof = null;
  }

  void enqueue(Region region) {
    if (!region.queued) {
      region.queued = true;
      unsettled.add(region);
    }
  }
}
