package org.degopt.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The daemon threads that solvers run on, so that none can keep the JVM alive. */
public final class Workers {
  private static final ExecutorService POOL = Executors.newCachedThreadPool(Workers::daemon);

  private Workers() {}

  /** Starts a task at once, on an idle or new thread. */
  public static <T> Future<T> start(Callable<T> task) {
    return POOL.submit(task);
  }

  /** Waits for a task, and rethrows what it threw. */
  public static <T> T join(Future<T> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof IOException failure) {
        throw new UncheckedIOException(failure);
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns an unstarted daemon thread. */
  public static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "degopt-worker");
    thread.setDaemon(true);
    return thread;
  }
}
