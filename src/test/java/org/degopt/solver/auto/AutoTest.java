package org.degopt.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Decimals;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.problem.Certificate;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.problem.Valuation;
import org.degopt.solver.BruteForce;
import org.degopt.solver.Runner;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.degopt.solver.model.LinearModel;
import org.degopt.verify.Audit;
import org.degopt.verify.Verifier;
import org.junit.jupiter.api.Test;

/** Auto on hosts too large for brute force, against solvers that share nothing with it. */
class AutoTest {
  private static final List<Valuation> CONCAVE =
      List.of(
          of((d, h) -> -(d - 1) * (d - 1)),
          of((d, h) -> -Math.abs(3 * d - h)),
          of((d, h) -> Math.min(d, 2)));

  private static Valuation of(IntBinaryOperator f) {
    return (d, h) -> BigDecimal.valueOf(f.applyAsInt(d, h));
  }

  private static Host weighted(String builtIn, long seed, int low, int high) {
    Host host = Fixtures.host(builtIn);
    return host.withWeights(
        Decimals.of(new Random(seed).longs(host.size(), low, high).toArray(), 0));
  }

  private static Instance rugged(String host) {
    return Instance.on(Fixtures.host(host)).f(d -> (7L * d * d + 3L * d) % 23).build();
  }

  @Test
  void agreesWithCpSatPastBruteForce() {
    Set<String> methods = new HashSet<>();
    int provenTwice = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      long[] table = random.longs(200, 0, 12).toArray();
      InstanceBuilder builder =
          Instance.on(
                  weighted(
                      seed % 2 == 0 ? "powerlaw:110,2," + seed : "random:100,230," + seed,
                      seed,
                      -2,
                      3))
              .f(d -> table[d]);
      builder.allow(
          IntegerSet.parse(List.of("0..", "0,3", "0,2,3", "0..1,4..").get(random.nextInt(4))));
      Instance instance = (seed % 3 == 0 ? builder.weighted() : builder).build();
      Result auto = Runner.run(new Auto(), instance, Settings.DEFAULT.withThreads(1 + seed % 2));
      Claim model =
          CpSat.solve(
              () -> LinearModel.of(instance, Formulation.STRONG),
              0.2,
              Search.starting(Fixtures.SETTINGS));
      assertThat(auto.status()).as("seed %d: %s", seed, auto.message()).isEqualTo(Status.OPTIMAL);
      long found =
          model.subgraph() == null
              ? Long.MIN_VALUE
              : Verifier.verify(instance, model.subgraph()).score().orElseThrow();
      assertThat(auto.value().longValueExact()).as("seed %d", seed).isBetween(found, model.bound());
      provenTwice += model.status() == Status.OPTIMAL ? 1 : 0;
      methods.addAll(auto.methods());
    }
    assertThat(provenTwice).isGreaterThan(20);
    assertThat(methods)
        .contains("presolve", "flow", "matching", "local-search", "regions", "elimination");
  }

  @Test
  void findsTheHeaviestMatchingThatJGraphTFinds() {
    for (int seed = 0; seed < 150; seed++) {
      Host host =
          weighted("random:60," + (70 + 2 * seed) + "," + seed, seed, 1, seed % 2 == 0 ? 4 : 1000);
      Graph graph = host.graph();
      var peer =
          new org.jgrapht.graph.SimpleWeightedGraph<Integer, Integer>(
              new AtomicInteger(1000)::incrementAndGet, new AtomicInteger(1000)::incrementAndGet);
      IntStream.range(0, graph.order()).forEach(peer::addVertex);
      for (int e = 0; e < graph.size(); e++) {
        peer.addEdge(graph.tail(e), graph.head(e), e);
        peer.setEdgeWeight(e, host.weights().orElseThrow().get(e).doubleValue());
      }
      double expected =
          new org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching<>(peer)
              .getMatching()
              .getWeight();
      Result result =
          Fixtures.solve(
              new Auto(), Instance.on(host).allow(IntegerSet.range(0, 1)).weighted().build());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.value().doubleValue()).as("seed %d", seed).isEqualTo(expected);
      assertThat(result.methods()).isSubsetOf("flow", "matching");
    }
  }

  @Test
  void pricesProveConcaveOptimaOnBipartiteHosts() {
    for (int seed = 0; seed < 90; seed++) {
      InstanceBuilder builder =
          seed < 45
              ? Instance.on(weighted("bipartite:30,40,200," + seed, seed, -3, 9)).weighted()
              : Instance.on(Host.completeBipartite(1 + seed % 2, seed - 44));
      Instance instance = builder.f(CONCAVE.get(seed % 3)).g(CONCAVE.get(seed / 3 % 3)).build();
      Result result = Fixtures.solve(new Auto(), instance);
      assertThat(result.methods()).containsExactly(seed < 45 ? "flow" : "closed-form");
      Audit audit =
          Audit.of(
              instance,
              result.subgraph(),
              result.value(),
              result.bound(),
              (Certificate.Prices) result.certificate(),
              List.of());

      assertThat(audit.isProvenOptimal()).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void aConflictIsInfeasibleOnItsOwn() {
    int conflicts = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Instance instance = RandomInstances.generate(seed, 13);
      if (Fixtures.solve(new Auto(), instance).certificate()
          instanceof Certificate.Conflict conflict) {
        Instance alone =
            Instance.of(
                instance.host(),
                v ->
                    conflict.vertices().contains(v)
                        ? instance.function(v)
                        : DegreeFunction.tabulate(instance.host().degree(v), d -> 0));
        assertThat(Fixtures.solve(new BruteForce(), alone).status())
            .as("seed %d", seed)
            .isEqualTo(Status.INFEASIBLE);
        conflicts++;
      }
    }
    assertThat(conflicts).isGreaterThan(50);
  }

  @Test
  void oneThreadAndOneSeedRepeatAProof() {
    Instance instance = rugged("powerlaw:1500,2,1");
    Result first = Fixtures.solve(new Auto(), instance);
    Result second = Fixtures.solve(new Auto(), instance);
    assertThat(first.status()).isEqualTo(Status.OPTIMAL);
    assertThat(first.methods()).contains("local-search").isEqualTo(second.methods());
    assertThat(first.subgraph()).isEqualTo(second.subgraph());
  }

  @Test
  void cancellingALargeSolveKeepsAVerifiedAnswer() {
    AtomicInteger values = new AtomicInteger();
    Instance instance =
        Instance.on(Fixtures.host("bipartite:3000,3000,12000,1"))
            .f(of((d, h) -> d * (d - h)))
            .g(d -> -(d - 1L) * (d - 1))
            .build();
    Result result =
        Runner.run(
            new Auto(),
            instance,
            Fixtures.SETTINGS
                .cancelWhen(() -> values.get() > 0)
                .observedBy(progress -> values.addAndGet(progress.value() == null ? 0 : 1)));
    assertThat(result.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.value()).isLessThan(result.bound());
  }

  @Test
  void reachesThePublishedOptimaOfMatchingBenchmarks() {
    Map.of(
            "ar9152.dmx --f d/2",
            "4349",
            "triangles_n1002.edge --weights",
            "501",
            "random_n1000_m10000.edge --weights",
            "451579966")
        .forEach(
            (arguments, optimum) -> {
              Cli answer =
                  Cli.line(
                      "solve "
                          + Outside.shared("graphs")
                          + "/"
                          + arguments
                          + " --allow 0..1 --json --no-edges");
              assertThat(answer.get("status") + " " + answer.get("value"))
                  .isEqualTo("optimal " + optimum);
            });
  }
}
