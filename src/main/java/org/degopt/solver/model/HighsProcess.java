package org.degopt.solver.model;

import com.sun.jna.Native;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.problem.Search;
import org.degopt.solver.Workers;
import org.degopt.solver.model.HighsWorker.News;

/**
 * A child JVM that runs HiGHS. HiGHS heeds no interrupt in its presolve, its linear programs or its
 * heuristics, so the one way to stop it on time is to kill it. A child that has no problem in hand
 * is kept for a moment, since a start costs more than a small problem does.
 */
final class HighsProcess implements AutoCloseable {
  record Report(News news, String detail) {}

  private static final long POLL_MILLIS = 5;
  private static final long IDLE_SECONDS = 3;
  private static final Pattern REPORT =
      Pattern.compile(HighsWorker.MARK + "(\\w+) (\\S*) " + HighsWorker.MARK);

  /** One stay of a child among the idle. */
  private static final class Rest {
    final HighsProcess child;

    Rest(HighsProcess child) {
      this.child = child;
    }
  }

  private static final Deque<Rest> IDLE = new ConcurrentLinkedDeque<>();

  private final Process process;
  private final ObjectOutputStream input;
  private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
  private final Future<String> lastWords;
  private boolean ready;
  private boolean solving;

  private HighsProcess() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    process = builder.start();
    input = new ObjectOutputStream(process.getOutputStream());
    lastWords = Workers.start(this::read);
  }

  /** Returns an idle child, or else a new one. */
  static HighsProcess open() throws IOException {
    Rest rest = IDLE.pollLast();
    return rest != null && rest.child.process.isAlive() ? rest.child : new HighsProcess();
  }

  /** Waits for the child to load HiGHS, and returns whether there is still time to use it. */
  boolean awaitReady(Search search) throws IOException {
    while (!ready && !search.isOver()) {
      ready = poll().isPresent();
    }
    return ready && !search.isOver();
  }

  /** Sends a problem, or a solution to the last one. */
  void send(Serializable message) throws IOException {
    solving = true;
    input.writeObject(message);
    input.reset();
    input.flush();
  }

  /** Returns the next report, if one comes within a moment. */
  Optional<Report> poll() throws IOException {
    boolean ended = lastWords.isDone();
    try {
      Report report = reports.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (report == null && ended) {
        throw new IOException("exit status " + process.waitFor() + Workers.join(lastWords));
      }
      if (report != null && (report.news == News.OPTIMAL || report.news == News.INFEASIBLE)) {
        solving = false;
      }
      return Optional.ofNullable(report);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  /**
   * Kills the child if it is at work. One that is loading would leave its unpacked files behind.
   */
  @Override
  public void close() {
    if (solving) {
      process.destroyForcibly();
      return;
    }
    Rest rest = new Rest(this);
    IDLE.add(rest);
    CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(
            () -> {
              if (IDLE.remove(rest)) {
                process.destroyForcibly();
              }
            });
  }

  /** Queues the reports until the child ends, and returns the last of its other lines. */
  private String read() {
    String other = "";
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        Matcher report = REPORT.matcher(line);
        if (report.matches()) {
          reports.add(new Report(News.valueOf(report.group(1)), report.group(2)));
        } else if (!line.isBlank()) {
          other = ": " + line;
        }
      }
      return other;
    } catch (IOException e) {
      return ": " + e.getMessage();
    }
  }

  private static List<String> command() throws IOException {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-XX:+SuppressFatalErrorMessage",
        "-XX:-CreateCoredumpOnCrash",
        "-Xms8m",
        "--enable-native-access=ALL-UNNAMED",
        "-Djna.tmpdir=" + System.getProperty("java.io.tmpdir"),
        // Spares JNA a run of ldconfig.
        "-Djna.platform.library.path=",
        "-cp",
        String.join(
            File.pathSeparator,
            home(classFile(HighsWorker.class)),
            home(classFile(Native.class)),
            home(HighsApi.RESOURCE)),
        HighsWorker.class.getName(),
        "/" + HighsApi.RESOURCE);
  }

  private static String classFile(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }

  /** Returns the jar or folder that holds a resource, whichever class loader found it. */
  private static String home(String resource) throws IOException {
    URL url = HighsProcess.class.getClassLoader().getResource(resource);
    if (url == null) {
      throw new IOException("nothing on the class path holds " + resource);
    }
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        return new File(jar.getJarFileURL().toURI()).getPath();
      }
      String file = new File(url.toURI()).getPath();
      return file.substring(0, file.length() - resource.length());
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException(url + " is in no plain jar or folder", e);
    }
  }
}
