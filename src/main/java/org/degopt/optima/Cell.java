package org.degopt.optima;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The subgraphs that differ from a known tie only on some open edges.
 *
 * @param open the edges that are left to decide
 * @param known every tie in the cell that has been found; at least one
 */
record Cell(BitSet open, List<BitSet> known) {
  BitSet first() {
    return known.get(0);
  }

  /** Returns the open edges that the known ties all have, or all lack. */
  BitSet agreed() {
    BitSet agreed = (BitSet) open.clone();
    known.forEach(tie -> agreed.andNot(difference(tie, first())));
    return agreed;
  }

  /** Returns the part in which some edges are as the known ties all have them. */
  Cell closing(BitSet agreed) {
    BitSet rest = (BitSet) open.clone();
    rest.andNot(agreed);
    return new Cell(rest, known);
  }

  /** Returns the cell with more ties, which must lie in it. */
  Cell with(List<BitSet> found) {
    List<BitSet> all = new ArrayList<>(known);
    all.addAll(found);
    return new Cell(open, all);
  }

  /** Returns the parts with and without an edge on which the known ties differ. */
  List<Cell> split(int edge) {
    BitSet rest = (BitSet) open.clone();
    rest.clear(edge);
    Map<Boolean, List<BitSet>> parts =
        known.stream().collect(Collectors.partitioningBy(tie -> tie.get(edge)));
    return parts.values().stream().map(ties -> new Cell(rest, ties)).toList();
  }

  /** Returns the edges that are in just one of two sets. */
  static BitSet difference(BitSet one, BitSet other) {
    BitSet difference = (BitSet) one.clone();
    difference.xor(other);
    return difference;
  }
}
