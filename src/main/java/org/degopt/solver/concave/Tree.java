package org.degopt.solver.concave;

import java.util.ArrayList;
import java.util.List;

/** The alternating trails from one need of one vertex, as far as their edges are tight. */
final class Tree {
  final int root;

  /** The blossoms that it has labelled, including those that it has since closed in or opened. */
  final List<Blossom> members = new ArrayList<>();

  /** When it will end at the latest, and at which vertex. */
  long endTime = Factor.NEVER;

  int end;

  Tree(int root) {
    this.root = root;
  }
}
