package org.degopt.cli;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The shutdown hook that answers Ctrl-C and SIGTERM. It lets a running search print its best answer
 * and choose the exit code.
 */
record Interruption(Terminal terminal, CompletableFuture<Integer> exitCode) implements Runnable {
  private static final int SIGINT = 2;
  private static final int PATIENCE_SECONDS = 30;

  @Override
  public void run() {
    if (exitCode.isDone()) {
      return;
    }
    boolean answered = terminal.interrupt();
    if (answered) {
      exitCode.completeOnTimeout(Exit.INCONCLUSIVE, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
    if (isCtrlC() && Window.exists()) {
      dieOfCtrlC();
    }
    if (answered) {
      Runtime.getRuntime().halt(exitCode.join());
    }
  }

  /** A hook is not told why it runs, but the thread that waits for it is named after the signal. */
  private static boolean isCtrlC() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("SIGINT handler"));
  }

  /** A shell leaves its loop only if the signal killed the program; no exit code will do. */
  private static void dieOfCtrlC() {
    try {
      NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
      c.getFunction("signal").invokePointer(new Object[] {SIGINT, Pointer.NULL});
      c.getFunction("raise").invokeInt(new Object[] {SIGINT});
    } catch (LinkageError e) {
      // Without native code, the program ends as it does away from a terminal.
    }
  }
}
