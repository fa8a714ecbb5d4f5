package org.degopt.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.degopt.graph.InputException;

/** A file or stream being read as text. It knows its place, so every error can name the line. */
public final class Source implements AutoCloseable {
  private static final int HEAD_LENGTH = 1 << 16;

  private final String name;
  private final Decoder decoder;
  private final BufferedReader reader;
  private final List<String> notes = new ArrayList<>();
  private long line;

  /** Reads a stream, which may be compressed and in any common encoding. */
  public Source(String name, InputStream bytes) {
    this.name = name;
    decoder = new Decoder(bytes, this);
    reader = new BufferedReader(decoder, HEAD_LENGTH);
  }

  /**
   * Opens a file.
   *
   * @throws InputException if it cannot be read
   */
  public static Source open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file in it");
    }
    try {
      return new Source(file.toString(), Files.newInputStream(file));
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file" + Spelling.suggestFile(file), e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + describe(e), e);
    }
  }

  /** Opens a file, or standard input for "-". */
  public static Source open(String file, InputStream standardInput) {
    return file.equals("-") ? new Source("standard input", standardInput) : open(Path.of(file));
  }

  /** Reads a string. */
  public static Source of(String text) {
    return new Source("text", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** Reads a file to its end with a parser. */
  public static <T> T read(Path file, Function<Source, T> parser, Consumer<String> notes) {
    return open(file).readWith(parser, notes);
  }

  /** Runs a parser to the end, passes on the notes, and closes this source. */
  <T> T readWith(Function<Source, T> parser, Consumer<String> told) {
    try (this) {
      T parsed = located(() -> parser.apply(this));
      takeNotes().forEach(note -> told.accept(name + ": " + note));
      return parsed;
    }
  }

  public String name() {
    return name;
  }

  /** Returns the extension in lower case, past any compression suffix; or empty. */
  public String extension() {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|xz|bz2)$", "");
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  /** Returns the start of the text, without consuming it. */
  public Head head() {
    return head(text -> false);
  }

  /** Returns the start of the text, without waiting for more once there is enough. */
  public Head head(Predicate<String> enough) {
    try {
      reader.mark(HEAD_LENGTH + 1);
      char[] text = new char[HEAD_LENGTH];
      int length = 0;
      int read = 0;
      while (length < HEAD_LENGTH && read >= 0 && !enough.test(new String(text, 0, length))) {
        read = reader.read(text, length, HEAD_LENGTH - length);
        length += Math.max(0, read);
      }
      reader.reset();
      return new Head(new String(text, 0, length), read < 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The start of a text.
   *
   * @param isAll whether nothing follows
   */
  public record Head(String text, boolean isAll) {
    /** Returns the whole lines that are not blank, stripped. */
    public List<String> lines() {
      int end = isAll ? text.length() : Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
      return text.substring(0, end < 0 ? text.length() : end)
          .lines()
          .map(Lines::strip)
          .filter(line -> !line.isEmpty())
          .toList();
    }
  }

  public BufferedReader reader() {
    return reader;
  }

  /** Returns whether the text read so far stops in the middle of a line. */
  public boolean endsMidLine() {
    return decoder.endsMidLine();
  }

  /** Sets the line that errors name; 0 for none. */
  public void at(long number) {
    line = number;
  }

  public long line() {
    return line;
  }

  /** Records something that the user should know about how the text was read. */
  public void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** Returns the notes made since the last call. */
  public List<String> takeNotes() {
    List<String> taken = List.copyOf(notes);
    notes.clear();
    return taken;
  }

  /** Runs a parser, and adds the file's name and the current line to any error. */
  public <T> T located(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (InputException e) {
      throw new InputException(place() + e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw new InputException(place() + describe(requireNonNull(e.getCause())), e);
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name and the current line, to open a message. */
  public String place() {
    return name + (line > 0 ? ": line " + line : "") + ": ";
  }

  static String describe(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(e.getMessage());
  }
}
