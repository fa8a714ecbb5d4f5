package org.degopt.formats.text;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;
import org.degopt.graph.InputException;

/** Replaces a file in one step, so that it is never seen or left half-written. */
public final class AtomicFile {
  /** Text that can be written. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /** Fails now if the file could not be written later, so that no work is lost. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling(".");
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InputException(file + ": cannot be written: permission denied");
    }
  }

  /** Writes UTF-8 text. A link is followed, and a device or pipe is written directly. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        writeDirectly(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + Source.describe(e), e);
    }
  }

  /** Creates a folder and its parents, unless they exist. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder.toAbsolutePath());
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be made a folder: " + Source.describe(e), e);
    }
  }

  /** Returns the content as a string. */
  public static String text(Content content) {
    StringWriter text = new StringWriter();
    try {
      content.writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void replace(Path file, Content content) throws IOException {
    Path partial =
        file.resolveSibling(".degopt-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    try {
      writeDirectly(partial, content);
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void writeDirectly(Path file, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      content.writeTo(out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
