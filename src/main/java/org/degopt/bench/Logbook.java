package org.degopt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/**
 * The runs in a campaign's folder. Each process appends to one file, a line as each run ends, and
 * reads them all. The manifest keeps the runs of another campaign out.
 */
final class Logbook implements Closeable {
  static final String RUNS = "runs.jsonl";

  static final String MANIFEST = "campaign.json";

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
   * Records the campaign in the folder, or refuses a folder that holds another. Any release may
   * report on the runs, but only the same may add to them.
   */
  static void claim(Path folder, Campaign campaign, boolean adding) throws IOException {
    AtomicFile.createFolder(folder);
    Path manifest = folder.resolve(MANIFEST);
    String text = campaign.manifest().toString();
    boolean hasRuns = !runFiles(folder).isEmpty();
    if (!Files.exists(manifest)) {
      if (hasRuns) {
        throw new InputException(
            folder + ": it holds runs but no " + MANIFEST + "; choose another --out");
      }
      AtomicFile.write(manifest, out -> out.write(text));
      return;
    }
    JsonNode before = Source.read(manifest, JsonInput::object, note -> {});
    JsonInput.checkFormat(before);
    JsonNode now = JsonInput.object(text);
    List<String> changes = changes(before, now);
    if (adding && changes.isEmpty() && !before.path("versions").equals(now.path("versions"))) {
      throw new InputException(
          folder
              + ": the versions changed from "
              + before.path("versions")
              + "; give --report-only to read its runs, or choose another --out");
    }
    if (!changes.isEmpty()) {
      throw new InputException(
          folder
              + " holds another campaign: "
              + String.join("; ", changes.subList(0, Math.min(3, changes.size())))
              + ". Choose another --out, or delete the folder");
    }
  }

  private static List<String> changes(JsonNode before, JsonNode now) {
    List<String> changes = new ArrayList<>();
    for (String key : List.of("solvers", "time_limit", "memory_limit", "repeats")) {
      if (!before.path(key).equals(now.path(key))) {
        changes.add(key + " changed from " + before.path(key) + " to " + now.path(key));
      }
    }
    if (before.path("certify").asBoolean() != now.path("certify").asBoolean()) {
      changes.add(
          "its runs were made "
              + (now.path("certify").asBoolean() ? "without" : "with")
              + " --certify");
    }
    Stream.of(before, now)
        .flatMap(manifest -> manifest.path("instances").properties().stream())
        .map(Map.Entry::getKey)
        .distinct()
        .filter(
            name -> !before.path("instances").path(name).equals(now.path("instances").path(name)))
        .forEach(
            name -> changes.add("the suite's instance " + name + " was changed, added or removed"));
    return changes;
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
