package org.degopt.verify;

import static org.degopt.verify.ProofException.require;
import static org.degopt.verify.ProofException.requireIndex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.degopt.graph.Graph;
import org.degopt.proof.Proof;

/**
 * Finds the least loss against the ceiling, by bucket elimination.
 *
 * <p>A table covers some edges. Its key packs the degrees that they give to the vertices in its
 * scope, and its value is the least loss of those edges and of the vertices that have left the
 * scope. Every edge is in one waiting table, so the tables' least losses add up to a certain loss,
 * and an entry that must take the total to the limit is dropped. The order changes only the cost.
 */
final class TableRule {
  private static final String RULE = "table";
  private static final long NEVER = Long.MAX_VALUE;
  private static final long MAX_PAIRS = 30_000_000;

  /** A vertex in a scope: how many of its edges are covered, and where its degree is in a key. */
  private record Field(int vertex, int covered, int offset, int bits) {
    int degreeIn(long key) {
      return (int) ((key >>> offset) & ((1L << bits) - 1));
    }
  }

  /** The least that a vertex loses with each degree so far, and whether that is its last word. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Outlook(Field field, long[] losses, boolean isFinal) {}

  private static final class Table {
    final List<Field> scope = new ArrayList<>();
    Losses entries = new Losses();
    boolean isWaiting;
  }

  private final Graph graph;
  private final Row[] rows;
  private final Work work;
  private final long limit;
  private final List<List<Table>> buckets = new ArrayList<>();
  private long certain;
  private long pairs;

  private TableRule(Problem problem, long limit, Work work) {
    this.work = work;
    graph = problem.edges().graph(work);
    rows = problem.rows();
    this.limit = limit > 0 ? limit : aboveAnyLoss(problem);
  }

  /** Returns the optimum less the ceiling, or minus infinity if no loss is below the limit. */
  static Score change(Problem problem, Proof.Table table, Work work) {
    for (int v : table.order()) {
      requireIndex(v, problem.rows().length, RULE, "vertex");
    }
    work.earn(table.order().length);
    return new TableRule(problem, table.limit(), work).run(problem.edges(), table.order());
  }

  private long aboveAnyLoss(Problem problem) {
    long sum = 1;
    for (int e = 0; e < graph.size(); e++) {
      Score weight = problem.edges().weight(e);
      sum = add(sum, weight.max(weight.times(-1)).clamped());
    }
    for (Row row : rows) {
      long most = 0;
      for (int k = row.lowest; k <= row.highest; k++) {
        most = row.at(k).isNone() ? most : Math.max(most, loss(row, k));
      }
      sum = add(sum, most);
    }
    require(sum < NEVER, RULE, "with no limit, the losses must fit in 63 bits");
    return sum;
  }

  private Score run(Edges edges, int[] order) {
    for (int v = 0; v < graph.order(); v++) {
      buckets.add(new ArrayList<>());
    }
    for (int e = 0; e < graph.size(); e++) {
      enter(ofEdge(edges, e));
    }
    for (int i = 0; i < order.length + graph.order() && certain < limit; i++) {
      eliminate(i < order.length ? order[i] : i - order.length);
    }
    return certain < limit ? Score.of(-certain) : Score.NONE;
  }

  private Table ofEdge(Edges edges, int e) {
    Table table = new Table();
    table.scope.add(new Field(graph.tail(e), 1, 0, 1));
    table.scope.add(new Field(graph.head(e), 1, 1, 1));
    Score best = edges.best(e, edges.weight(e));
    if (edges.state(e) != Edges.IN) {
      table.entries.offer(0b00, best.clamped());
    }
    if (edges.state(e) != Edges.OUT
        && rows[graph.tail(e)].highest > 0
        && rows[graph.head(e)].highest > 0) {
      table.entries.offer(0b11, best.minus(edges.weight(e)).clamped());
    }
    return table;
  }

  private void enter(Table table) {
    table.isWaiting = true;
    certain = add(certain, table.entries.least());
    table.scope.forEach(field -> buckets.get(field.vertex).add(table));
  }

  private Table leave(Table table) {
    table.isWaiting = false;
    certain -= table.entries.least();
    return table;
  }

  private void eliminate(int v) {
    List<Table> bucket = buckets.set(v, new ArrayList<>());
    bucket.removeIf(table -> !table.isWaiting);
    if (bucket.isEmpty()) {
      return;
    }
    bucket.sort(Comparator.comparingInt(table -> -table.scope.size()));
    if (bucket.size() == 1) {
      bucket.add(new Table());
      bucket.get(1).entries.offer(0, 0);
    }
    Table joined = leave(bucket.get(0));
    for (Table next : bucket.subList(1, bucket.size())) {
      joined = join(joined, leave(next));
    }
    enter(joined);
  }

  /** Returns the table of the edges of two, which are emptied. */
  private Table join(Table one, Table other) {
    long product = (long) one.entries.size() * other.entries.size();
    pairs += product;
    require(pairs <= MAX_PAIRS, RULE, "it joins more than 30,000,000 pairs of entries");
    work.spendOnTables(product + one.scope.size() + other.scope.size());
    SortedMap<Integer, List<Field>> sources = new TreeMap<>();
    for (Table table : List.of(one, other)) {
      table.scope.forEach(f -> sources.computeIfAbsent(f.vertex, v -> new ArrayList<>()).add(f));
    }
    Table joined = new Table();
    List<Field> fields = new ArrayList<>();
    List<Outlook> outlooks = new ArrayList<>();
    int offset = 0;
    long kept = 0;
    for (Map.Entry<Integer, List<Field>> source : sources.entrySet()) {
      int v = source.getKey();
      int covered = 0;
      int most = 0;
      for (Field part : source.getValue()) {
        covered += part.covered;
        most += Math.min(part.covered, rows[v].highest);
      }
      Field field = new Field(v, covered, offset, 32 - Integer.numberOfLeadingZeros(most));
      fields.add(field);
      offset += field.bits;
      require(offset < Long.SIZE, RULE, "the degrees in a scope take more than 63 bits");
      boolean isFinal = covered == graph.degree(v);
      if (isFinal || source.getValue().size() == 2) {
        outlooks.add(new Outlook(field, leastLosses(v, most, graph.degree(v) - covered), isFinal));
      }
      if (!isFinal) {
        joined.scope.add(field);
        kept |= ((1L << field.bits) - 1) << field.offset;
      }
    }
    long[] ones = keys(one, fields);
    long[] others = keys(other, fields);
    Outlook[] checks = outlooks.toArray(new Outlook[0]);
    for (int a = 0; a < ones.length; a++) {
      for (int b = 0; b < others.length; b++) {
        long loss = add(one.entries.loss(a), other.entries.loss(b));
        offer(joined.entries, ones[a] + others[b], loss, checks, kept);
      }
    }
    one.entries = new Losses();
    other.entries = one.entries;
    return joined;
  }

  /** Adds the losses of the vertices that leave the scope, and keeps the entry if it may serve. */
  private void offer(Losses entries, long key, long lossSoFar, Outlook[] outlooks, long kept) {
    long loss = lossSoFar;
    long total = add(certain, loss);
    for (int i = 0; i < outlooks.length && total < limit; i++) {
      long least = outlooks[i].losses[outlooks[i].field.degreeIn(key)];
      total = add(total, least);
      loss = outlooks[i].isFinal ? add(loss, least) : loss;
    }
    if (total < limit) {
      entries.offer(key & kept, loss);
    }
  }

  /** Returns the keys of a table in the layout of some fields, which include its scope. */
  private static long[] keys(Table table, List<Field> fields) {
    long[] keys = new long[table.entries.size()];
    int i = 0;
    for (Field from : table.scope) {
      while (fields.get(i).vertex != from.vertex) {
        i++;
      }
      int offset = fields.get(i).offset;
      for (int entry = 0; from.bits > 0 && entry < keys.length; entry++) {
        keys[entry] |= (long) from.degreeIn(table.entries.key(entry)) << offset;
      }
    }
    return keys;
  }

  /** Returns for each d up to the most the least loss of vertex v at the degrees d..d+open. */
  private long[] leastLosses(int v, int most, int open) {
    int last = Math.max(most, Math.min(most + open, rows[v].highest));
    work.spendOnTables(last);
    long[] losses = new long[last + 1];
    long[] least = new long[last + 1];
    // The degrees in the window that no lower one matches, from the greatest down.
    int[] queue = new int[last + 1];
    int front = 0;
    int back = 0;
    for (int d = last; d >= 0; d--) {
      losses[d] = loss(rows[v], d);
      while (back > front && losses[queue[back - 1]] >= losses[d]) {
        back--;
      }
      queue[back++] = d;
      front += queue[front] > d + open ? 1 : 0;
      least[d] = losses[queue[front]];
    }
    return least;
  }

  private static long loss(Row row, int k) {
    return row.at(k).isNone() ? NEVER : row.best.minus(row.at(k)).clamped();
  }

  /** Adds two losses. A sum that does not fit is beyond every limit. */
  private static long add(long a, long b) {
    return a + b < 0 ? NEVER : a + b;
  }
}
