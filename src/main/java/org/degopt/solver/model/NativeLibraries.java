package org.degopt.solver.model;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Loads the native half of OR-Tools on first need.
 *
 * <p>The library's own loader hides link errors, and leaves 70 MB behind when the JVM is killed.
 * This one deletes its copy as soon as it is loaded. If the property {@code degopt.natives} names a
 * folder, the copy is kept there instead, which saves half a second on each start.
 *
 * <p>A second copy in one JVM crashes it. So a copy that the program has loaded is used as it is,
 * and the library's loader is told of ours.
 */
public final class NativeLibraries {
  private static final String TEMPORARY_PREFIX = "degopt-natives-";

  /** Windows does not look for a library's dependencies beside it. */
  private static final List<String> WINDOWS_DEPENDENCIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean tried;
  private static @Nullable String failure;

  private NativeLibraries() {}

  /** Loads the libraries if that is still to do, and returns why they cannot be used, if so. */
  public static synchronized Optional<String> load() {
    if (!tried) {
      tried = true;
      try {
        loadOnce();
      } catch (IOException | LinkageError | RuntimeException e) {
        failure =
            "the native code of OR-Tools cannot load on "
                + Platform.RESOURCE_PREFIX
                + " ("
                + e.getMessage()
                + "); the solvers written in Java, such as choco, still work";
        LoggerFactory.getLogger(NativeLibraries.class).debug(failure, e);
      }
    }
    return Optional.ofNullable(failure);
  }

  /** Deletes what killed processes left half-unpacked. */
  public static void sweep() throws IOException {
    sweep(Path.of(System.getProperty("java.io.tmpdir")));
  }

  private static void sweep(Path parent) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, TEMPORARY_PREFIX + "*")) {
      for (Path folder : folders) {
        String pid =
            folder
                .getFileName()
                .toString()
                .substring(TEMPORARY_PREFIX.length())
                .replaceAll("-.*", "");
        if (pid.matches("\\d{1,18}") && ProcessHandle.of(Long.parseLong(pid)).isEmpty()) {
          delete(folder);
        }
      }
    }
  }

  /** Holds the lock of the library's loader, which another thread may be calling. */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private static void loadOnce() throws IOException {
    synchronized (Loader.class) {
      if (!isLoaded()) {
        unpackAndLoad();
        tellLoader();
      }
    }
  }

  private static boolean isLoaded() {
    try {
      return OrToolsVersion.getMajorNumber() > 0;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  /** The loader goes by a private flag alone, and has no method that sets it. */
  private static void tellLoader() {
    try {
      Field loaded = Loader.class.getDeclaredField("loaded");
      loaded.setAccessible(true);
      loaded.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException e) {
      LoggerFactory.getLogger(NativeLibraries.class)
          .warn("a program that uses this version of OR-Tools must load it before degopt does", e);
    }
  }

  private static void unpackAndLoad() throws IOException {
    String kept = System.getProperty("degopt.natives");
    if (kept != null && Files.isReadable(Path.of(kept, System.mapLibraryName("jniortools")))) {
      loadFrom(Path.of(kept));
      return;
    }
    boolean keep = kept != null && Files.isWritable(Path.of(kept).resolveSibling("."));
    Path parent =
        keep ? Path.of(kept).resolveSibling(".") : Path.of(System.getProperty("java.io.tmpdir"));
    sweep(parent);
    // An exit in mid-load waits for this method to clean up.
    Runtime.getRuntime().addShutdownHook(new Thread(NativeLibraries::load));
    Path folder =
        Files.createTempDirectory(parent, TEMPORARY_PREFIX + ProcessHandle.current().pid() + "-");
    try {
      unpack(folder);
      if (keep) {
        share(folder);
      }
      // The rename fails if another process got there first, and then this copy serves once.
      loadFrom(keep && folder.toFile().renameTo(new File(kept)) ? Path.of(kept) : folder);
    } finally {
      delete(folder);
    }
  }

  private static void unpack(Path folder) throws IOException {
    String prefix = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL library =
        NativeLibraries.class
            .getClassLoader()
            .getResource(prefix + System.mapLibraryName("jniortools"));
    if (library == null || !(library.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("no jar on the class path holds " + prefix);
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      for (var entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
          try (InputStream bytes = jar.getInputStream(entry)) {
            Files.copy(bytes, folder.resolve(Path.of(entry.getName()).getFileName()));
          }
        }
      }
    }
  }

  /** A temporary folder is private, but a kept one serves every user of the installation. */
  private static void share(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.toList()) {
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
      }
    }
  }

  private static void loadFrom(Path folder) {
    Stream.concat(
            Platform.isWindows() ? WINDOWS_DEPENDENCIES.stream() : Stream.empty(),
            Stream.of("jniortools"))
        .forEach(
            name ->
                System.load(
                    folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString()));
  }

  /** Deletes what it can. Windows holds on to loaded files, which a later sweep removes. */
  private static void delete(Path folder) {
    File[] files = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    if (files != null) {
      Arrays.stream(files).forEach(File::delete);
      folder.toFile().delete();
    }
  }
}
