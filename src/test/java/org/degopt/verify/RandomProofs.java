package org.degopt.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.proof.Proof.Cut;

/** Makes proofs that mostly keep the rules, and changes proofs with no regard for them. */
final class RandomProofs {
  private final Random random;
  private final Graph graph;
  private final int n;
  private final int m;
  private final int rankings;
  private final long step;

  RandomProofs(Instance instance, Random random) {
    this.random = random;
    graph = instance.host().graph();
    n = graph.order();
    m = graph.size();
    rankings = instance.rankings().size();
    step = instance.step() > 100 ? instance.step() : 1;
  }

  Proof any(int depth) {
    return switch (random.nextInt(depth <= 0 ? 4 : 12)) {
      case 0, 1 -> random.nextBoolean() ? Proof.CEILING : new Proof.Handshake();
      case 2 -> {
        int[] edges = subset(m);
        yield new Proof.Ends(edges, prices(edges.length), prices(edges.length));
      }
      case 3 -> new Proof.Table(limit(), subset(n));
      case 4, 5, 6 ->
          new Proof.Prices(
              1 + random.nextInt(3),
              prices(random.nextInt(4) == 0 ? 0 : n),
              random.nextBoolean() ? 0 : price(),
              random.nextBoolean() ? new int[0] : subset(m),
              cuts(),
              any(depth - 1));
      case 7, 8 -> cases(any(depth - 1), any(depth - 1));
      case 9 -> new Proof.Impossible(any(depth - 1));
      case 10 -> new Proof.Reduce(limit(), some(3, this::step), some(2, this::forAnyProblem));
      default -> regions();
    };
  }

  private Proof forAnyProblem() {
    return switch (random.nextInt(4)) {
      case 0 -> new Proof.Handshake();
      case 1 -> new Proof.Ends(new int[] {0}, prices(1), prices(1));
      default -> new Proof.Table(limit(), new int[0]);
    };
  }

  private Proof cases(Proof atMost, Proof above) {
    int kind = random.nextInt(rankings > 0 ? 5 : 3);
    Proof.Quantity quantity = List.of(Proof.Quantity.values()).get(kind);
    int subjects = new int[] {m, n, 1, rankings, rankings}[kind];
    int threshold = quantity == Proof.Quantity.EDGE ? 0 : random.nextInt(5) - 1;
    return new Proof.Cases(quantity, below(subjects), threshold, atMost, above);
  }

  private Proof.Step step() {
    Proof.Move move = List.of(Proof.Move.values()).get(random.nextInt(3));
    return new Proof.Step(move, below(move == Proof.Move.FOLD ? n : m));
  }

  private Proof regions() {
    int[] region = random.ints(n, 0, 3).toArray();
    return new Proof.Regions(
        IntStream.range(0, 2 + random.nextInt(2))
            .mapToObj(r -> IntStream.range(0, n).filter(v -> region[v] == r).toArray())
            .map(vertices -> new Proof.Region(vertices, forAnyProblem()))
            .toList());
  }

  /** Returns up to two trees of cuts. */
  private List<Cut> cuts() {
    List<Cut> cuts = new ArrayList<>();
    for (int trees = random.nextInt(3); trees > 0; trees--) {
      int count = 1 + random.nextInt(5);
      int[] home = random.ints(n, -1, count).toArray();
      home[below(n)] = 0;
      int[] holder = home.clone();
      int first = cuts.size();
      for (int i = 0; i < count; i++) {
        int c = i;
        int parent = c == count - 1 ? -1 : c + 1 + random.nextInt(count - c - 1);
        int[] members = IntStream.range(0, n).filter(v -> holder[v] == c).toArray();
        if (members.length == 0) {
          return List.copyOf(cuts.subList(0, first));
        }
        int[] pivotEdges =
            Arrays.stream(subset(m))
                .filter(e -> (holder[graph.tail(e)] == c) != (holder[graph.head(e)] == c))
                .toArray();
        int pivots = 1 - pivotEdges.length % 2;
        pivots += members.length >= pivots + 2 && random.nextBoolean() ? 2 : 0;
        cuts.add(
            new Cut(
                Math.abs(price()),
                parent < 0 ? -1 : first + parent,
                IntStream.range(0, n).filter(v -> home[v] == c).toArray(),
                Arrays.copyOf(members, pivots),
                pivotEdges));
        Arrays.stream(members).forEach(v -> holder[v] = parent);
      }
    }
    return cuts;
  }

  /** Changes one thing somewhere in a proof. */
  Proof mutated(Proof proof) {
    int choice = random.nextInt(16);
    if (choice == 0) {
      return any(2);
    } else if (choice == 1) {
      return cases(proof, proof);
    } else if (proof instanceof Proof.Prices p) {
      int part = random.nextInt(8);
      return new Proof.Prices(
          part == 0 ? p.unit() + random.nextInt(5) - 2 : p.unit(),
          part >= 6 ? mutated(p.byVertex()) : p.byVertex(),
          part == 1 ? p.perEdge() + price() : p.perEdge(),
          part == 2 ? mutated(p.reference()) : p.reference(),
          part == 3 ? mutated(p.cuts(), this::mutated) : part == 4 ? cuts() : p.cuts(),
          part == 5 ? mutated(p.then()) : p.then());
    } else if (proof instanceof Proof.Ends p) {
      return new Proof.Ends(
          choice < 4 ? mutated(p.edges()) : p.edges(), mutated(p.atTail()), mutated(p.atHead()));
    } else if (proof instanceof Proof.Cases p) {
      return new Proof.Cases(
          p.quantity(),
          choice == 2 ? p.subject() + nudge() : p.subject(),
          choice == 3 ? p.threshold() + nudge() : p.threshold(),
          choice % 2 == 0 ? mutated(p.atMost()) : p.atMost(),
          choice % 2 == 1 ? mutated(p.above()) : p.above());
    } else if (proof instanceof Proof.Impossible p) {
      return new Proof.Impossible(mutated(p.then()));
    } else if (proof instanceof Proof.Reduce p) {
      return new Proof.Reduce(
          choice < 5 ? p.limit() + nudge() : p.limit(),
          choice > 9
              ? Stream.concat(p.steps().stream(), Stream.of(step())).toList()
              : choice > 7 ? mutated(p.steps(), old -> step()) : p.steps(),
          choice >= 5 && choice <= 7 ? mutated(p.parts(), this::mutated) : p.parts());
    } else if (proof instanceof Proof.Regions p) {
      return new Proof.Regions(
          mutated(
              p.regions(),
              r ->
                  choice < 8
                      ? new Proof.Region(mutated(r.vertices()), r.proof())
                      : new Proof.Region(r.vertices(), mutated(r.proof()))));
    } else if (proof instanceof Proof.Table p) {
      return new Proof.Table(p.limit() + nudge(), mutated(p.order()));
    }
    return any(1);
  }

  private Cut mutated(Cut cut) {
    int part = random.nextInt(6);
    return new Cut(
        part == 0 || part == 5 ? cut.multiplier() + price() : cut.multiplier(),
        part == 1 ? cut.parent() + nudge() : cut.parent(),
        part == 2 ? mutated(cut.vertices()) : cut.vertices(),
        part == 3 ? mutated(cut.pivotVertices()) : cut.pivotVertices(),
        part == 4 ? mutated(cut.pivotEdges()) : cut.pivotEdges());
  }

  private long[] mutated(long[] prices) {
    return mutated(Arrays.stream(prices).boxed().toList(), p -> p + price()).stream()
        .mapToLong(p -> p)
        .toArray();
  }

  private int[] mutated(int[] indices) {
    if (random.nextInt(3) == 0) {
      IntStream more = random.ints(1 + random.nextInt(2), 0, Math.max(n, m));
      return IntStream.concat(Arrays.stream(indices), more).sorted().toArray();
    }
    return mutated(Arrays.stream(indices).boxed().toList(), i -> i + nudge()).stream()
        .mapToInt(i -> i)
        .toArray();
  }

  private <T> List<T> mutated(List<T> list, UnaryOperator<T> change) {
    List<T> copy = new ArrayList<>(list);
    if (!list.isEmpty()) {
      int i = random.nextInt(list.size());
      switch (random.nextInt(10)) {
        case 0 -> copy.remove(i);
        case 1 -> copy.add(i, list.get(i));
        default -> copy.set(i, change.apply(list.get(i)));
      }
    }
    return copy;
  }

  private <T> List<T> some(int bound, Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(bound)).toList();
  }

  private int[] subset(int count) {
    return IntStream.range(0, count).filter(i -> random.nextBoolean()).toArray();
  }

  private int below(int count) {
    return random.nextInt(Math.max(1, count));
  }

  private int nudge() {
    return random.nextBoolean() ? 1 : -1;
  }

  private long limit() {
    return random.nextBoolean() ? 0 : step * random.nextInt(9);
  }

  private long price() {
    return random.nextInt(200) == 0 ? random.nextLong() : step * (random.nextInt(5) - 2);
  }

  private long[] prices(int count) {
    return IntStream.range(0, count).mapToLong(i -> price()).toArray();
  }
}
