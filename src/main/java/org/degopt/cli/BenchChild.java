package org.degopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import org.degopt.bench.Child;
import org.degopt.outside.Catalog;
import org.degopt.solver.Workers;

/** The main class of the JVMs that bench starts. */
public final class BenchChild {
  private BenchChild() {}

  public static void main(String[] arguments) throws IOException {
    serve(Catalog.STANDARD);
  }

  /**
   * Serves one run, and exits when it is done or when the parent's end of standard input closes.
   */
  static void serve(Catalog solvers) throws IOException {
    BufferedReader parent = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    String request = parent.readLine();
    if (request == null) {
      return;
    }
    Workers.daemon(
            () -> {
              try {
                parent.transferTo(Writer.nullWriter());
              } catch (IOException e) {
                System.err.println(e);
              }
              System.exit(Exit.INCONCLUSIVE);
            })
        .start();
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    Child.serve(request, solvers, line -> out.print(line.toString()));
    System.exit(Exit.ANSWERED);
  }
}
