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

  private static final int MAX_ORDER = 1000;
  private static final long MAX_VECTORS = 5_000_000;
  private static final String SMALLER = "take a smaller host, or restrict it by --allow or --edges";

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

  /** Records progress, where the stage has one %s, and stops if time is up. */
  void reach(String newStage, long newCount) {
    stage = newStage;
    count = newCount;
    check();
  }

  /** Stops if time is up. */
  void check() {
    if (search.isOver()) {
      throw new OutOfReach(
          search.cancelled().getAsBoolean()
              ? "interrupted at: " + status()
              : "the time limit passed at: " + status() + "; raise --time-limit, " + SMALLER);
    }
  }

  /** Stops if a host has too many vertices. */
  static void holdOrder(int order) {
    if (order > MAX_ORDER) {
      throw new OutOfReach(
          "the host is out of reach: it has more than "
              + MAX_ORDER
              + " vertices; --closed-form alone lists the vertices for K_n, K_1,n and K_2,n");
    }
  }

  /** Stops unless so many points of this length fit in memory. */
  static void holdPoints(long points, int length) {
    long most = fitting(160 + 4L * length);
    if (points > most) {
      throw new OutOfReach(
          "the host is out of reach: it needs more than "
              + most
              + " vectors in memory; "
              + SMALLER
              + "; --closed-form alone lists the vertices for K_n, K_1,n and K_2,n");
    }
  }

  /** Stops unless so many facets fit in memory, each with its row and its set of vertices. */
  static void holdFacets(long facets, int length, int vertices) {
    long most = fitting(160 + 72L * length + vertices / Byte.SIZE);
    if (facets > most) {
      throw new OutOfReach(
          "the facets are out of reach: they need more than "
              + most
              + " inequalities in memory; leave out --facets, "
              + SMALLER);
    }
  }

  private static long fitting(long bytesEach) {
    return Math.min(MAX_VECTORS, Runtime.getRuntime().maxMemory() / 3 / bytesEach);
  }
}
