package org.degopt.fuzz;

import static org.degopt.problem.DegreeFunction.FORBIDDEN;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.degopt.problem.Instance;

/**
 * Hides the shape of an instance's functions behind leaves and forced edges, so that only presolve
 * brings it back. Feasibility is kept, for an instance with no edge count or ranking.
 */
final class Disguise {
  private final Draft draft;
  private final List<Draft.Vertex> hubs;
  private final SplittableRandom random;
  private final LongSupplier noise;

  private Disguise(Instance instance, SplittableRandom random, LongSupplier noise) {
    draft = new Draft(instance);
    hubs = List.copyOf(draft.vertices);
    this.random = random;
    this.noise = noise;
  }

  /** Returns the instance with so many more edges. */
  static Instance of(Instance instance, int edges, SplittableRandom random, LongSupplier noise) {
    Disguise disguise = new Disguise(instance, random, noise);
    for (long end = instance.host().size() + edges; disguise.draft.edges.size() < end; ) {
      disguise.addAtMost((int) end - disguise.draft.edges.size());
    }
    return disguise.draft.instance();
  }

  private void addAtMost(int edges) {
    Draft.Vertex hub = anyHub();
    Draft.Vertex other = anyHub();
    if (random.nextInt(3) == 0 && isFlatInterval(hub.scores)) {
      addFreeLeaf(hub);
    } else {
      boolean both = edges > 1 && !hub.equals(other) && hub.left == other.left;
      addForcedEdges(both ? List.of(hub, other) : List.of(hub));
    }
  }

  /** A leaf that costs nothing makes up for every other degree of its hub. */
  private void addFreeLeaf(Draft.Vertex hub) {
    long[] old = hub.scores;
    hub.scores = Arrays.copyOf(old, old.length + 1);
    hub.scores[old.length] = FORBIDDEN;
    for (int d = 1; d + 1 < old.length; d++) {
      if (hub.scores[d - 1] != FORBIDDEN && old[d + 1] != FORBIDDEN && random.nextBoolean()) {
        hub.scores[d] = FORBIDDEN;
      }
    }
    draft.edges.add(new Draft.Edge(hub, addVertex(hub, new long[2]), 0));
  }

  /** A new vertex takes all of its edges or none, and the degree that this rules out gets noise. */
  private void addForcedEdges(List<Draft.Vertex> ends) {
    boolean taken = random.nextBoolean();
    long[] scores = new long[ends.size() + 1];
    Arrays.fill(scores, FORBIDDEN);
    scores[taken ? ends.size() : 0] = noise.getAsLong();
    Draft.Vertex anchor = addVertex(ends.get(0), scores);
    for (Draft.Vertex hub : ends) {
      LongStream old = Arrays.stream(hub.scores);
      LongStream unreachable = LongStream.of(noise.getAsLong());
      hub.scores =
          (taken ? LongStream.concat(unreachable, old) : LongStream.concat(old, unreachable))
              .toArray();
      draft.edges.add(new Draft.Edge(hub, anchor, noise.getAsLong()));
    }
  }

  private Draft.Vertex addVertex(Draft.Vertex opposite, long[] scores) {
    Draft.Vertex vertex = new Draft.Vertex(scores, !opposite.left, -1);
    draft.vertices.add(vertex);
    return vertex;
  }

  private Draft.Vertex anyHub() {
    return hubs.get(random.nextInt(hubs.size()));
  }

  private static boolean isFlatInterval(long[] scores) {
    long[] run =
        Arrays.stream(scores)
            .dropWhile(score -> score == FORBIDDEN)
            .takeWhile(score -> score != FORBIDDEN)
            .toArray();
    return run.length == Arrays.stream(scores).filter(score -> score != FORBIDDEN).count()
        && Arrays.stream(run).distinct().count() == 1;
  }
}
