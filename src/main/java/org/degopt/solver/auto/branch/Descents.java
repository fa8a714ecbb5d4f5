package org.degopt.solver.auto.branch;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.degopt.problem.Search;
import org.degopt.proof.Proof.Quantity;
import org.degopt.solver.auto.branch.LinearRelaxation.Optimum;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;

/**
 * Rounds the linear program to solutions. A descent decides the degrees that are least in doubt, a
 * few at a time, and solves again after a round of cuts. Where that leaves no hope of a better
 * solution it decides fewer, and then goes back to take the other way.
 */
public final class Descents {
  /**
   * A step decides one in so many of the open choices, and after a failure one in so many of those.
   */
  private static final int SHARE = 8;

  private static final int COVERING_SHARE = 256;

  /** How often a descent may go back a step. */
  private static final int RETREATS = 10;

  /** Up to so much doubt is added at random, so that each descent takes another way. */
  private static final double NOISE = 0.3;

  /** So much less is a choice in doubt that agrees with the best solution. */
  private static final double LOYALTY = 0.4;

  private record Choice(Split split, boolean above, double doubt) {}

  private final Guide guide;
  private final Incumbent best;
  private final SplittableRandom random;

  private final boolean covering;

  /** The other way at each step of this descent, the latest first. */
  private final Deque<Supplier<Subproblem>> others = new ArrayDeque<>();

  private Subproblem reached;
  private List<Choice> choices = List.of();
  private int descents;

  /** The degrees of the best solution in every other descent, and else none. */
  private int[] model = {};

  private int retreats;

  private Descents(Guide guide, long seed) {
    this.guide = guide;
    best = guide.best;
    random = new SplittableRandom(seed);
    reached = guide.whole;
    covering = reached.terms().isCovering();
  }

  /** Returns the technique, which waits until branching has solved the program once. */
  public static Technique of(Guide guide, long seed) {
    Technique paced = guide.paced(0, guide::rate, new Descents(guide, seed)::step);
    return (effort, search) -> !guide.isSolved() || paced.advance(effort, search);
  }

  private boolean step(Search search) {
    List<Choice> open = choices;
    if (open.isEmpty() && !others.isEmpty() && retreats-- > 0) {
      enter(others.pop().get(), search);
    } else if (open.isEmpty()) {
      descents++;
      boolean[] known = descents % 2 == 0 ? best.solution() : null;
      model = known == null ? new int[0] : Scoring.degrees(best.instance().host().graph(), known);
      others.clear();
      retreats = RETREATS;
      enter(guide.whole, search);
      return !choices.isEmpty();
    } else {
      decide(open, search);
    }
    return true;
  }

  private void decide(List<Choice> open, Search search) {
    Subproblem from = reached;
    Choice first = open.get(0);
    others.push(() -> from.within(first.split, !first.above));
    int share = covering ? COVERING_SHARE : SHARE;
    for (int count = open.size(), tried = 0; tried != 1; tried = count, share = SHARE) {
      count = (count + share - 1) / share;
      Subproblem narrower = from;
      for (Choice choice : open.subList(0, count)) {
        narrower = narrower.within(choice.split, choice.above);
      }
      if (enter(narrower, search)) {
        return;
      }
    }
  }

  /** Moves to a subproblem, unless its program shows that it has no better solution. */
  private boolean enter(Subproblem subproblem, Search search) {
    LinearRelaxation relaxation = guide.relaxation().orElseThrow();
    Optional<Optimum> optimum =
        solve(relaxation, subproblem, search)
            .flatMap(
                first ->
                    !covering && relaxation.cutOff(first, search)
                        ? solve(relaxation, subproblem, search)
                        : Optional.of(first));
    choices =
        optimum.stream()
            .flatMap(found -> Candidate.at(subproblem, found.point()).stream())
            .map(this::choice)
            .sorted(Comparator.comparingDouble(Choice::doubt))
            .toList();
    reached = optimum.isPresent() ? subproblem : reached;
    return optimum.isPresent();
  }

  private Optional<Optimum> solve(
      LinearRelaxation relaxation, Subproblem subproblem, Search search) {
    Optional<Optimum> optimum =
        subproblem.isEmpty() ? Optional.empty() : relaxation.solve(subproblem, search);
    optimum.ifPresent(found -> best.graft(found.point().rounded(), Method.ROUNDING));
    return optimum.filter(found -> found.promise(subproblem, best.step()) > best.cutoff());
  }

  /** Raising a degree decides much at once, so every other descent does only that. */
  private Choice choice(Candidate candidate) {
    boolean above = covering || descents % 2 == 1 || candidate.above() >= 0.5;
    double doubt = above ? 1 - candidate.above() : candidate.above();
    Split split = candidate.split();
    if (split.quantity() == Quantity.DEGREE
        && model.length > 0
        && (model[split.subject()] > split.threshold()) == above) {
      doubt -= LOYALTY;
    }
    return new Choice(split, above, doubt + (descents == 1 ? 0 : random.nextDouble(NOISE)));
  }
}
