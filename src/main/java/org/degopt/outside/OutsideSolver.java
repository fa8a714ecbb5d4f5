package org.degopt.outside;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.degopt.export.Program;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.solver.Lingering;
import org.degopt.solver.model.Formulation;

/** Exports the model, runs a program on it, and reads what that has to say. */
final class OutsideSolver implements Lingering {
  /** How long a program that knows its time limit may overrun it. */
  private static final double OVERRUN_SECONDS = 2;

  private final Definition definition;
  private final Formulation formulation;

  /**
   * Makes the solver.
   *
   * @throws InputException if its program is not installed
   */
  OutsideSolver(Definition definition, Formulation formulation) {
    definition.command().program();
    this.definition = definition;
    this.formulation = formulation;
  }

  @Override
  public String name() {
    return definition.name();
  }

  /** Enough for the overrun and both signals, and less than bench allows. */
  @Override
  public Duration patience() {
    return Duration.ofSeconds(4);
  }

  String description() {
    return definition.description();
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    Optional<String> tooLarge = Formulation.tooLarge(instance);
    if (tooLarge.isPresent()) {
      return Claim.unsupported(tooLarge.get());
    }
    Program program = new Program(instance, formulation);
    Optional<String> refusal = definition.precision().refusal(program, definition.model());
    if (refusal.isPresent()) {
      return Claim.unsupported(refusal.get() + Formulation.FEWER_PLACES);
    }
    try (Workspace workspace = Workspace.create()) {
      return run(program, workspace, search).by(definition.engines());
    } catch (IOException e) {
      return error("could not be run: " + e.getMessage());
    } catch (InputException e) {
      return error(String.valueOf(e.getMessage()));
    }
  }

  private Claim run(Program program, Workspace workspace, Search search) throws IOException {
    Path model = workspace.file("model." + definition.model().extension());
    try (Writer out = Files.newBufferedWriter(model)) {
      definition.model().write(program, out);
    }
    if (search.isOver()) {
      return Claim.unknown(Claim.NO_BOUND);
    }
    Command command = definition.command();
    // Gurobi and CPLEX take the format from the extension.
    Path solution =
        workspace.file(
            definition.solution() == SolutionFormat.GUROBI ? "solution.json" : "solution.sol");
    double left = search.secondsLeft();
    OptionalDouble told = command.limit(left);
    Execution execution =
        new Execution(workspace, command.filled(model, solution, left, search), solution);
    Execution.Ending ending =
        execution.await(told.isPresent() ? left + OVERRUN_SECONDS : left, search.cancelled());
    Path written = command.has("solution") ? solution : execution.output();
    Interpreter interpreter = new Interpreter(program, definition);
    boolean cancelled = search.cancelled().getAsBoolean() || workspace.isAbandoned();
    if (ending == Execution.Ending.EXITED) {
      // Out of time, CBC can take unfinished preprocessing for a proof of infeasibility.
      boolean late = execution.seconds() >= told.orElse(Double.POSITIVE_INFINITY);
      SolverAnswer answer = answer(execution, written, late);
      return late ? interpreter.withoutProof(answer) : interpreter.claim(answer);
    }
    if (ending == Execution.Ending.FLOODED) {
      return error("printed without end, and was killed" + execution.lastWords());
    }
    Optional<Claim> salvaged =
        ending == Execution.Ending.STOPPED ? salvage(written, interpreter) : Optional.empty();
    return salvaged.orElse(
        cancelled
            ? Claim.unknown(Claim.NO_BOUND)
            : error("was killed at the time limit, with no usable answer"));
  }

  /** Returns what a program that ended by itself has to say. */
  private SolverAnswer answer(Execution execution, Path written, boolean late) throws IOException {
    if (!definition.solution().isNormalExit(execution.exitCode())) {
      throw new InputException("ended with code " + execution.exitCode() + execution.lastWords());
    }
    if (!isBlank(written)) {
      return read(written);
    }
    if (!definition.infeasible().isEmpty() && execution.printed(definition.infeasible())) {
      return SolverAnswer.bare(Status.INFEASIBLE);
    }
    if (late) {
      return SolverAnswer.bare(Status.UNKNOWN);
    }
    throw new InputException("wrote no answer" + execution.lastWords());
  }

  /** A signal may have cut the file short, so a fault in it is no lie. */
  private Optional<Claim> salvage(Path written, Interpreter interpreter) throws IOException {
    try {
      return isBlank(written)
          ? Optional.empty()
          : Optional.of(interpreter.withoutProof(read(written))).filter(interpreter::isValid);
    } catch (InputException torn) {
      return Optional.empty();
    }
  }

  private SolverAnswer read(Path written) throws IOException {
    try (Source source =
        new Source(
            "its answer is not in the format " + definition.solution(),
            Files.newInputStream(written))) {
      return source.located(() -> definition.solution().read(source));
    }
  }

  private static boolean isBlank(Path file) throws IOException {
    return !Files.isRegularFile(file) || Files.size(file) == 0;
  }

  private static Claim error(String message) {
    return new Claim(Status.ERROR, null, Claim.NO_BOUND, List.of(), null, message);
  }
}
