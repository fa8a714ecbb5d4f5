package org.degopt.solver.auto.branch;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.jspecify.annotations.Nullable;

/**
 * A case in the tree of cases. Each node has a proof at all times, an inner one from those of its
 * children, so the root's can be handed out while the search goes on.
 */
final class Node {
  private record Fork(Split split, Node atMost, Node above) {}

  private final @Nullable Node parent;
  private final int depth;
  private @Nullable Fork fork;
  private ProvenBound proven;

  Node(@Nullable Node parent, ProvenBound proven) {
    this.parent = parent;
    this.proven = proven;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  ProvenBound proven() {
    return proven;
  }

  long bound() {
    return proven.bound();
  }

  int depth() {
    return depth;
  }

  /** Visits each split that leads here, and whether this node is above its threshold. */
  @SuppressWarnings("ReferenceEquality")
  void forEachCase(BiConsumer<Split, Boolean> visitor) {
    for (Node node = this; node.parent != null; node = node.parent) {
      Fork taken = requireNonNull(node.parent.fork);
      visitor.accept(taken.split, taken.above == node);
    }
  }

  /** Gives a leaf another proof, if that is a better one. */
  void improve(ProvenBound other) {
    if (other.bound() < bound()) {
      proven = other;
      passUp();
    }
  }

  /** Splits a leaf in two. */
  void split(Split split, ProvenBound atMost, ProvenBound above) {
    fork = new Fork(split, new Node(this, atMost), new Node(this, above));
    passUp();
  }

  /** Returns the nearest leaf with at least some bound, which the root must have. */
  Node nearestLeaf(long least) {
    Node node = this;
    while (node.bound() < least && node.parent != null) {
      node = node.parent;
    }
    for (Fork next = node.fork; next != null; next = node.fork) {
      node = next.atMost.bound() > next.above.bound() ? next.atMost : next.above;
    }
    return node;
  }

  private void passUp() {
    for (Node node = this; node != null; node = node.parent) {
      Fork cases = node.fork;
      if (cases != null) {
        node.proven =
            new ProvenBound(
                Math.max(cases.atMost.bound(), cases.above.bound()),
                new Proof.Cases(
                    cases.split.quantity(),
                    cases.split.subject(),
                    cases.split.threshold(),
                    cases.atMost.proven.proof(),
                    cases.above.proven.proof()));
      }
    }
  }
}
