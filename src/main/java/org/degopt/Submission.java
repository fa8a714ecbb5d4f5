package org.degopt;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.degopt.formats.answer.OpenSolution;
import org.degopt.formats.answer.SavedStatement;
import org.degopt.formats.answer.SolutionFile;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.Source;
import org.degopt.graph.Decimals;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.outside.SolverAnswer;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.degopt.verify.Audit;

/** A file that someone offers as a solution: an answer, a list of edges, or an outside solver's. */
final class Submission {
  private final Source source;
  private final Optional<SolverAnswer> outside;
  private final Optional<OpenSolution> own;

  Submission(Source source) {
    this.source = source;
    outside = SolverAnswer.recognize(source);
    own = outside.isPresent() ? Optional.empty() : Optional.of(OpenSolution.of(source));
  }

  /** Reads a host under the given options and those that the file records, and judges the file. */
  Finding judge(String host, Options given) {
    Options options =
        own.map(file -> given.with(file.complete(given.statement, given.notes)))
            .orElse(given)
            .loaded();
    Function<HostFile, Instance> objective = options.statement.compile(options.notes);
    HostFile file = options.only(options.open(host));
    Problem problem = new Problem(objective.apply(file), options);
    if (options.arguments().isEmpty() && file.instance() == null) {
      options.notes.accept(
          "no objective is given or recorded, so every subgraph is worth 0; give the flags of the"
              + " problem");
    }
    SolutionFile saved = on(problem);
    boolean precisionIsFree =
        !options.statement.objective().has(Objective.Flag.DECIMALS) && file.instance() == null;
    Problem checked = precisionIsFree ? roundedAsSaved(problem, saved, file) : problem;
    Scale scale = checked.instance().scale();
    if (scale.decimals() < problem.instance().scale().decimals()
        && SavedStatement.statesAnew(given.statement)) {
      options.notes.accept(
          "the flags need more places, so the bound allows for the rounding; to accept it, give"
              + " --decimals "
              + scale.decimals());
      return judge(
          saved, checked, scale.minimize() ? scale.tolerance().negate() : scale.tolerance());
    }
    return judge(saved, checked);
  }

  /** Reads the edges, which can be done only once. */
  SolutionFile on(Problem problem) {
    Host host = problem.instance().host();
    Options options = problem.options();
    return outside
        .map(answer -> SolutionFile.bare(source.located(() -> answer.subgraph(host)), List.of()))
        .orElseGet(() -> own.orElseThrow().on(host, options.statement.isTwoMode(), options.notes));
  }

  Finding judge(SolutionFile saved, Problem problem) {
    return judge(saved, problem, BigDecimal.ZERO);
  }

  /** Takes how far the bound must give way, to hold for the problem that was asked about. */
  private Finding judge(SolutionFile saved, Problem problem, BigDecimal allowance) {
    Scale scale = problem.instance().scale();
    Audit audit = saved.audit(problem.instance());
    BigDecimal value = audit.value();
    Optional<String> objection =
        value == null
            ? Optional.empty()
            : outside.flatMap(answer -> answer.objection(scale, value));
    return new Finding(
        problem,
        saved.subgraph(),
        objection.map(audit::with).orElse(audit).widened(allowance),
        saved.subgraph() == null && !saved.isBorneOut(audit, scale));
  }

  /** An answer is checked at the precision that it was found at. One that names none was exact. */
  private static Problem roundedAsSaved(Problem problem, SolutionFile saved, HostFile file) {
    Scale scale = problem.instance().scale();
    int places = saved.decimals().orElse(Decimals.MAX_SCALE);
    if (saved.decimals().isPresent()
        ? places == scale.decimals()
        : (saved.value() == null && saved.bound() == null && saved.proof() == null)
            || !scale.isRounded()) {
      return problem;
    }
    Options options = problem.options();
    try {
      Instance again =
          options
              .with("--decimals", Integer.toString(places))
              .statement
              .compile(note -> {})
              .apply(file);
      options.notes.accept(
          "checking at the answer's own precision, "
              + again.scale().decimals()
              + " decimal places");
      return new Problem(again, options);
    } catch (InputException overflow) {
      return problem;
    }
  }
}
