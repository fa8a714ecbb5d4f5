package org.degopt.outside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * A private temporary folder, and the processes started in it. Closing it kills them and all that
 * they started, and deletes it; so does the end of the JVM.
 *
 * <p>A process whose parent has died is nobody's descendant. On Linux it is still known by a
 * variable that it inherits, which holds the folder's name.
 */
public final class Workspace implements AutoCloseable {
  /** The property by which a parent JVM names the folder, so that it can clear up after a crash. */
  public static final String PROPERTY = "degopt.workspace";

  private static final String MARK = "DEGOPT_WORKSPACE";
  private static final int SHUTDOWN_SECONDS = 3;
  private static final int KILLING_ROUNDS = 100;
  private static final long ROUND_NANOS = 5_000_000;

  private final Path folder;
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::closeAtShutdown, "degopt-workspace");
  private volatile boolean abandoned;

  private Workspace(Path folder) {
    this.folder = folder;
  }

  /** Returns the path of a folder that does not exist yet. */
  public static Path freshPath() {
    return Path.of(System.getProperty("java.io.tmpdir"), "degopt-run-" + UUID.randomUUID())
        .toAbsolutePath();
  }

  /** Closes the workspace that a dead JVM left at a path, if it left one. */
  public static void clear(Path folder) {
    if (Files.exists(folder)) {
      new Workspace(folder).close();
    }
  }

  static Workspace create() throws IOException {
    String named = System.getProperty(PROPERTY);
    Workspace workspace = new Workspace(named == null ? freshPath() : Path.of(named));
    Runtime.getRuntime().addShutdownHook(workspace.hook);
    try {
      if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
        Files.createDirectory(
            workspace.folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } else {
        Files.createDirectory(workspace.folder);
      }
    } catch (IOException e) {
      workspace.removeHook();
      throw e;
    }
    return workspace;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Returns whether the JVM is ending, so that the work here should end too. */
  boolean isAbandoned() {
    return abandoned;
  }

  /** Starts a process that has the folder for its working and its temporary files. */
  synchronized Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put(MARK, String.valueOf(folder.getFileName()));
    builder.environment().put("TMPDIR", folder.toString());
    Process process = builder.directory(folder.toFile()).start();
    seen.add(process.toHandle());
    return process;
  }

  /** Remembers the descendants, since they cannot be asked for once their parent has died. */
  void watch(Process process) {
    seen.removeIf(member -> !member.isAlive());
    process.descendants().forEach(seen::add);
  }

  /** Kills every process. Each round finds those that were started during the one before. */
  synchronized void kill() {
    for (int round = 0; round < KILLING_ROUNDS; round++) {
      List<ProcessHandle> living = living();
      if (living.isEmpty()) {
        return;
      }
      seen.addAll(living);
      living.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(ROUND_NANOS);
    }
  }

  @Override
  public synchronized void close() {
    if (closed.getCount() == 0) {
      return;
    }
    kill();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      LoggerFactory.getLogger(Workspace.class).warn("{} could not be deleted", folder, e);
    }
    closed.countDown();
    removeHook();
  }

  /** A process that is dead but not yet reaped has no command. */
  private List<ProcessHandle> living() {
    Stream<ProcessHandle> family =
        seen.stream()
            .filter(ProcessHandle::isAlive)
            .flatMap(member -> Stream.concat(Stream.of(member), member.descendants()))
            .filter(member -> member.info().command().isPresent());
    Instant since = started(ProcessHandle.current());
    Stream<ProcessHandle> strays =
        ProcessHandle.allProcesses()
            .filter(other -> !started(other).isBefore(since) && isMarked(other));
    return Stream.concat(family, strays).distinct().toList();
  }

  private static Instant started(ProcessHandle process) {
    return process.info().startInstant().orElse(Instant.MIN);
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc", "" + process.pid(), "environ"), ISO_8859_1)
          .contains(MARK + "=" + folder.getFileName());
    } catch (IOException goneOrForeign) {
      return false;
    }
  }

  /** The owner gets the first chance, since on Ctrl-C it may still read an answer. */
  private void closeAtShutdown() {
    abandoned = true;
    try {
      if (closed.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    close();
  }

  private void removeHook() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and waits for this.
    }
  }
}
