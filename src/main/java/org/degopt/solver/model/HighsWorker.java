package org.degopt.solver.model;

import static org.degopt.solver.model.HighsApi.check;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The program that a {@link HighsProcess} runs. It solves each problem on its input through the C
 * interface of HiGHS, prints a line for each piece of news, and halts when its input closes.
 */
final class HighsWorker {
  /** Opens each line of news, since the JVM and HiGHS may print lines of their own. */
  static final String MARK = "degopt ";

  /**
   * On these models HiGHS's presolve costs more than it saves, and most of its known faults are
   * there.
   */
  private static final Map<String, String> OPTIONS =
      Map.of("output_flag", "false", "threads", "1", "mip_rel_gap", "0", "presolve", "off");

  /** The first word of a line of news. */
  enum News {
    /** HiGHS is loaded. */
    READY,
    /** Followed by the variables that are not 0 in a better solution, as bits in Base64. */
    SOLUTION,
    /** Followed by a cost that no solution is below. */
    BOUND,
    /** Followed by the cost of the last solution, which is the least. Ends a problem. */
    OPTIMAL,
    /** Ends a problem. */
    INFEASIBLE
  }

  /**
   * Minimize {@code cost . x} over integers from 0 to {@code upper}, with each row from {@code low}
   * to {@code high}. Row i has the terms from {@code first[i]} on. The start may give only some
   * variables.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Problem(
      double[] cost,
      double[] upper,
      double[] low,
      double[] high,
      int[] first,
      int[] variable,
      double[] coefficient,
      double[] start,
      int seed)
      implements Serializable {}

  private final HighsApi api;
  private final Problem problem;

  /** The latest solution from outside, until HiGHS asks for one. */
  private final AtomicReference<double @Nullable []> offered = new AtomicReference<>();

  private double bound = Double.NEGATIVE_INFINITY;

  private HighsWorker(HighsApi api, Problem problem) {
    this.api = api;
    this.problem = problem;
  }

  /** Takes the name of the resource that holds HiGHS. */
  public static void main(String[] args) throws InterruptedException {
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> fail(e));
    Native.setCallbackExceptionHandler((callback, e) -> fail(e));
    // Ctrl-C reaches this process too, but it is for the parent to say when the search ends.
    Runtime.getRuntime().addShutdownHook(new Thread(new Semaphore(0)::acquireUninterruptibly));
    HighsApi api = Native.load(args[0], HighsApi.class);
    BlockingQueue<HighsWorker> work = new LinkedBlockingQueue<>();
    new Thread(() -> listen(api, work)).start();
    tell(News.READY, "");
    while (true) {
      HighsWorker next = work.take();
      Thread solver =
          new Thread(null, next::solve, "highs", DeepStack.bytes(next.problem.cost.length));
      solver.start();
      solver.join();
    }
  }

  /** Reads problems, each followed by any number of solutions to it. */
  private static void listen(HighsApi api, BlockingQueue<HighsWorker> work) {
    try (ObjectInputStream in = new ObjectInputStream(System.in)) {
      HighsWorker current = null;
      while (true) {
        Object message = in.readObject();
        if (message instanceof Problem problem) {
          current = new HighsWorker(api, problem);
          work.add(current);
        } else if (current != null) {
          current.offered.set((double[]) message);
        }
      }
    } catch (IOException | ClassNotFoundException e) {
      fail(e);
    }
  }

  private void solve() {
    Pointer highs = api.Highs_create();
    OPTIONS.forEach(
        (option, value) -> check(api.Highs_setStringOptionValue(highs, option, value), option));
    check(
        api.Highs_setStringOptionValue(highs, "random_seed", String.valueOf(problem.seed)),
        "the seed");
    load(highs);
    HighsApi.Listener listener = (event, message, out, in, user) -> react(event, out, in);
    check(api.Highs_setCallback(highs, listener, null), "the callback");
    for (int event :
        List.of(
            HighsApi.ON_IMPROVING_SOLUTION,
            HighsApi.ON_INTERRUPT_CHECK,
            HighsApi.ON_USER_SOLUTION)) {
      check(api.Highs_startCallback(highs, event), "the callback");
    }
    try {
      check(api.Highs_run(highs), "the search");
    } finally {
      Reference.reachabilityFence(listener);
    }
    switch (api.Highs_getModelStatus(highs)) {
      case HighsApi.STATUS_OPTIMAL -> {
        double[] values = new double[problem.cost.length];
        check(api.Highs_getSolution(highs, values, null, null, null), "the solution");
        tellSolution(values);
        tell(News.OPTIMAL, api.Highs_getObjectiveValue(highs));
      }
      case HighsApi.STATUS_INFEASIBLE, HighsApi.STATUS_UNBOUNDED_OR_INFEASIBLE ->
          tell(News.INFEASIBLE, "");
      default ->
          throw new IllegalStateException(
              "HiGHS ended with status " + api.Highs_getModelStatus(highs));
    }
    api.Highs_destroy(highs);
  }

  private void load(Pointer highs) {
    int columns = problem.cost.length;
    int[] integrality = new int[columns];
    Arrays.fill(integrality, HighsApi.INTEGER);
    check(
        api.Highs_passMip(
            highs,
            columns,
            problem.low.length,
            problem.variable.length,
            HighsApi.ROWWISE,
            HighsApi.MINIMIZE,
            0,
            problem.cost,
            new double[columns],
            problem.upper,
            problem.low,
            problem.high,
            problem.first,
            problem.variable,
            problem.coefficient,
            integrality),
        "the model");
    // HiGHS completes a partial start by a search of its own, and reports that one's bound as the
    // problem's.
    if (problem.start.length == columns) {
      check(
          api.Highs_setSparseSolution(
              highs, columns, IntStream.range(0, columns).toArray(), problem.start),
          "the start");
    }
  }

  private void react(int event, Pointer out, Pointer in) {
    if (event == HighsApi.ON_IMPROVING_SOLUTION) {
      tellSolution(
          api.Highs_getCallbackDataOutItem(out, "mip_solution")
              .getDoubleArray(0, problem.cost.length));
    } else if (event == HighsApi.ON_USER_SOLUTION) {
      double[] values = offered.getAndSet(null);
      if (values != null) {
        check(api.Highs_setCallbackSolution(in, values.length, values), "a solution");
      }
    } else {
      // The dual bound speaks only of solutions that beat the best one.
      double proven =
          Math.min(
              api.Highs_getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0),
              api.Highs_getCallbackDataOutItem(out, "mip_primal_bound").getDouble(0));
      if (proven > bound) {
        bound = proven;
        tell(News.BOUND, bound);
      }
    }
  }

  private static void tellSolution(double[] values) {
    BitSet ones = new BitSet();
    IntStream.range(0, values.length).filter(j -> values[j] > 0.5).forEach(ones::set);
    tell(News.SOLUTION, Base64.getEncoder().encodeToString(ones.toByteArray()));
  }

  /** The closing mark shows that a line was not cut short. */
  private static void tell(News news, Object detail) {
    System.out.print("\n" + MARK + news + " " + detail + " " + MARK + "\n");
    System.out.flush();
  }

  private static void fail(Throwable cause) {
    System.out.println("\n" + cause.toString().replace('\n', ' '));
    Runtime.getRuntime().halt(1);
  }
}
