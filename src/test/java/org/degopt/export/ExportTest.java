package org.degopt.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.formats.text.AtomicFile;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.degopt.solver.BruteForce;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outside solvers must find brute force's optimum in every exported model. */
class ExportTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  @TempDir Path folder;

  /**
   * Returns the objective that a solver finds in a file, or null if it finds the model infeasible.
   */
  interface Outsider {
    BigDecimal solve(Path model) throws Exception;
  }

  private void check(
      Target target,
      String extension,
      int count,
      Function<Scale, UnaryOperator<BigDecimal>> toValue,
      Outsider outsider)
      throws Exception {
    List<Instance> instances =
        IntStream.range(0, 2000)
            .mapToObj(seed -> RandomInstances.generate(seed, 9))
            .filter(instance -> instance.range() < 5000 && Math.abs(instance.ceiling()) < 5000)
            .limit(count)
            .toList();
    assertThat(instances)
        .hasSize(count)
        .anyMatch(Instance::limitsEdgeCount)
        .anyMatch(instance -> !instance.rankings().isEmpty());
    for (int i = 0; i < count; i++) {
      Instance instance = i % 3 == 0 ? withFixedEdges(instances.get(i)) : instances.get(i);
      Program program = new Program(instance, i % 2 == 0 ? Formulation.PLAIN : Formulation.STRONG);
      Path model = folder.resolve("model." + extension);
      AtomicFile.write(model, out -> target.write(program, out));
      BigDecimal found = outsider.solve(model);
      assertThat(
              found == null
                  ? null
                  : toValue
                      .apply(instance.scale())
                      .apply(found)
                      .setScale(4, RoundingMode.HALF_EVEN))
          .as(Files.readString(model))
          .usingComparator(Comparator.nullsFirst(BigDecimal::compareTo))
          .isEqualTo(Fixtures.solve(new BruteForce(), instance).value());
    }
  }

  private static Instance withFixedEdges(Instance instance) {
    Graph graph = instance.host().graph();
    return instance.requiring(graph.subgraph(e -> e == 1)).forbidding(graph.subgraph(e -> e == 2));
  }

  private static BigDecimal after(String mark, String text) {
    assertThat(text).contains(mark);
    return new BigDecimal(
        NUMBER
            .matcher(text.substring(text.indexOf(mark) + mark.length()))
            .results()
            .findFirst()
            .orElseThrow()
            .group());
  }

  private BigDecimal cbc(Path model) throws Exception {
    Path answer = folder.resolve("cbc.txt");
    Files.deleteIfExists(answer);
    Outside.run("cbc", model.toString(), "solve", "solu", answer.toString());
    String text = Files.readString(answer);
    return text.toLowerCase(Locale.ROOT).contains("infeasible")
        ? null
        : after("Optimal - objective value", text);
  }

  private BigDecimal glpsol(String flag, Path model) throws Exception {
    Path answer = folder.resolve("glpsol.txt");
    Outside.run("glpsol", flag, model.toString(), "-o", answer.toString());
    String text = Files.readString(answer);
    return text.contains("INTEGER EMPTY") ? null : after("Objective:", text);
  }

  @Test
  void lp() throws Exception {
    check(Target.LP, "lp", 60, scale -> found -> found, this::cbc);
    check(Target.LP, "lp", 60, scale -> found -> found, model -> glpsol("--lp", model));
  }

  @Test
  void mps() throws Exception {
    check(
        Target.MPS,
        "mps",
        60,
        scale -> found -> scale.minimize() ? found : found.negate(),
        this::cbc);
    check(
        Target.MPS,
        "mps",
        60,
        scale -> found -> scale.minimize() ? found : found.negate(),
        model -> glpsol("--freemps", model));
  }

  @Test
  void miniZinc() throws Exception {
    check(
        Target.MINIZINC,
        "mzn",
        30,
        scale -> found -> found,
        model -> {
          String text = Outside.run("minizinc", "--solver", "gecode", model.toString());
          return text.contains("UNSATISFIABLE") ? null : after("value =", text);
        });
  }

  @Test
  void opb() throws Exception {
    check(
        Target.OPB,
        "opb",
        60,
        scale -> found -> scale.value(found.negate()),
        model -> {
          var solver =
              new org.sat4j.pb.OptToPBSATAdapter(
                  new org.sat4j.pb.PseudoOptDecorator(org.sat4j.pb.SolverFactory.newDefault()));
          solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
          try {
            new org.sat4j.pb.reader.OPBReader2007(solver).parseInstance(model.toString());
          } catch (org.sat4j.specs.ContradictionException e) {
            return null;
          }
          return solver.isSatisfiable()
              ? new BigDecimal(solver.getCurrentObjectiveValue().toString())
              : null;
        });
  }

  @Test
  void cpSat() throws Exception {
    // Any solve loads the native code.
    Fixtures.solve(new CpSat(Formulation.PLAIN), Instance.on(Host.complete(2)).build());
    check(
        Target.CPSAT,
        "pbtxt",
        60,
        scale -> found -> found,
        file -> {
          var model = new com.google.ortools.sat.CpModel();
          com.google.protobuf.TextFormat.merge(Files.readString(file), model.getBuilder());
          var solver = new com.google.ortools.sat.CpSolver();
          return solver.solve(model).name().equals("INFEASIBLE")
              ? null
              : BigDecimal.valueOf(solver.objectiveValue());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"named:karate --f d --allow 0,3", "uniform:6,3 --f d*d --allow 0..2"})
  void theMapTurnsAnOutsideSolutionIntoEdgesThatVerify(String instance) throws Exception {
    Path model = folder.resolve("m.lp");
    Path map = folder.resolve("map.csv");
    Cli.line(
        "export " + instance + " --to lp --model plain --out '" + model + "' --map '" + map + "'");
    BigDecimal optimum = cbc(model);
    Set<String> ones =
        Files.readAllLines(folder.resolve("cbc.txt")).stream()
            .skip(1)
            .map(line -> line.strip().split("\\s+", -1))
            .filter(row -> row[2].equals("1"))
            .map(row -> row[1])
            .collect(Collectors.toSet());
    Path edges =
        Files.write(
            folder.resolve("edges.csv"),
            Files.readAllLines(map).stream()
                .map(row -> row.split(",", 2))
                .filter(row -> ones.contains(row[0]))
                .map(row -> row[1])
                .toList());
    assertThat(
            new BigDecimal(
                Cli.line("verify " + instance + " --json --solution '" + edges + "'").get("value")))
        .isEqualByComparingTo(optimum)
        .isPositive();
  }

  @Test
  void aNameCannotLeaveItsComment() {
    Instance instance = Instance.on(Host.builder().edge("a\nEnd", "b\rEnd").build()).build();
    for (Target target : EnumSet.complementOf(EnumSet.of(Target.SCORES))) {
      String text =
          AtomicFile.text(out -> target.write(new Program(instance, Formulation.PLAIN), out));
      assertThat(text).contains("x1 chooses 'a?End' -- 'b?End'");
    }
  }
}
