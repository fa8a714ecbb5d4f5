package org.degopt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.InputException;

/**
 * The runs in a campaign's folder. Each process appends to one file, a line as each run ends, and
 * reads them all. The manifest keeps the runs of another campaign out.
 */
final class Logbook implements Closeable {
  static final String RUNS = "runs.jsonl";

  private final Path file;
  private final FileChannel lock;
  private final Map<Run.Key, Run> runs = new LinkedHashMap<>();

  /**
   * Opens a folder that has been claimed, to append to one of its files, and cuts off that file's
   * torn last line.
   */
  Logbook(Path folder, String fileName) throws IOException {
    file = folder.resolve(fileName);
    lock =
        FileChannel.open(
            folder.resolve("." + fileName + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new InputException(file + ": another bench is writing to it");
      }
      for (Path other : runFiles(folder)) {
        read(other);
      }
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * Records the campaign in the folder, or refuses a folder that holds another. A folder may gain
   * solvers. Any release may report on its runs, but only the same may add to them.
   *
   * @return the campaign, with every solver of the folder
   */
  static Campaign claim(Path folder, Campaign campaign, boolean adding) throws IOException {
    AtomicFile.createFolder(folder);
    Manifest before = Manifest.read(folder).orElse(null);
    if (before == null) {
      if (!runFiles(folder).isEmpty()) {
        throw new InputException(
            folder + ": it holds runs but no " + Manifest.FILE + "; choose another --out");
      }
      Manifest.of(campaign).write(folder);
      return campaign;
    }
    Campaign whole = campaign.after(before.entrants());
    Manifest now = Manifest.of(whole);
    List<String> changes = before.changesIn(now);
    if (!changes.isEmpty()) {
      throw new InputException(
          folder
              + " holds another campaign: "
              + String.join("; ", changes.subList(0, Math.min(3, changes.size())))
              + ". Choose another --out, or delete the folder");
    }
    if (adding && !before.versions().equals(now.versions())) {
      throw new InputException(
          folder
              + ": the versions changed from "
              + before.versions()
              + "; give --report-only to read its runs, or choose another --out");
    }
    if (whole.entrants().size() > before.entrants().size()) {
      now.write(folder);
    }
    return whole;
  }

  Map<Run.Key, Run> runs() {
    return Collections.unmodifiableMap(runs);
  }

  void append(Run run, String line) throws IOException {
    Files.writeString(
        file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
    runs.put(run.key(), run);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void read(Path source) throws IOException {
    byte[] bytes = Files.readAllBytes(source);
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    List<String> lines = new String(bytes, 0, whole, UTF_8).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          Run run = Run.of(JsonInput.object(lines.get(i)));
          runs.putIfAbsent(run.key(), run);
        }
      } catch (InputException e) {
        throw new InputException(
            source
                + ": line "
                + (i + 1)
                + ": "
                + e.getMessage()
                + "; delete the line to redo its run",
            e);
      }
    }
    if (source.equals(file) && whole < bytes.length) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.truncate(whole);
      }
    }
  }

  private static List<Path> runFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              path -> String.valueOf(path.getFileName()).matches("runs(-\\d+-of-\\d+)?\\.jsonl"))
          .sorted(Comparator.reverseOrder())
          .toList();
    }
  }
}
