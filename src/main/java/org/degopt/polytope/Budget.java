package org.degopt.polytope;

import org.degopt.problem.Search;
import org.degopt.problem.Settings;

/** The limits on one computation, and where it has got to. */
public final class Budget {
  /** The computation cannot finish within the limits. */
  public static final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfReach(String message) {
      super(message);
    }
  }

  private static final long MAX_POINTS = 5_000_000;

  private final Search search;
  private volatile String stage = "starting";
  private volatile long count;

  /** Takes the time limit and the cancellation of the settings. */
  public Budget(Settings settings) {
    search = Search.starting(settings);
  }

  /** Returns the stage and its count, from any thread. */
  public String status() {
    return stage.formatted(count);
  }

  /** Records progress, where the stage has one %d, and stops if time is up. */
  void reach(String newStage, long newCount) {
    if (newCount % 256 == 0) {
      stage = newStage;
      count = newCount;
      if (search.isOver()) {
        throw new OutOfReach(
            (search.cancelled().getAsBoolean() ? "interrupted" : "the time limit passed")
                + " at: "
                + status()
                + "; raise --time-limit, or take a smaller host");
      }
    }
  }

  /** Stops unless so many vectors of this length fit in memory. */
  static void hold(long vectors, int length) {
    long most = Math.min(MAX_POINTS, Runtime.getRuntime().maxMemory() / 3 / (160 + 4L * length));
    if (vectors > most) {
      throw new OutOfReach(
          "the host is out of reach: it needs more than "
              + most
              + " vectors in memory; take a smaller host, or --closed-form for K_n, K_1,n and"
              + " K_2,n");
    }
  }
}
