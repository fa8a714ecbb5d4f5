package org.degopt.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.degopt.Outside;
import org.degopt.formats.text.Json;

/** Solvers that are shell scripts, in a file for --external. Each gets a model and a solution. */
public final class Mocks {
  /** Starts a child and an orphan that outlive it and ignore SIGTERM, and records them all. */
  public static final String SPAWN =
      """
      trap '' TERM
      pwd >> "$HERE/folders"; echo $$ >> "$HERE/pids"
      sleep 300 & echo $! >> "$HERE/pids"
      (sleep 300 & echo $! >> "$HERE/pids")
      """;

  private final Path folder;
  private final List<Json> entries = new ArrayList<>();

  public Mocks(Path folder) {
    Outside.require("sh");
    this.folder = folder;
  }

  /** Adds a solver that writes CBC's format, and returns its entry. */
  public Json add(String name, String script) throws IOException {
    Files.writeString(folder.resolve(name + ".sh"), "HERE=$(dirname \"$0\")\n" + script + "\n");
    Json entry =
        Json.object()
            .put("name", name)
            .put("command", List.of("sh", "./" + name + ".sh", "{model}", "{solution}"))
            .put("model", "lp")
            .put("solution", "cbc")
            .put("engine", name);
    entries.add(entry);
    return entry;
  }

  /** Returns a script that answers with a first line, and with these variables at 1. */
  public static String answering(String verdict, int... ones) {
    StringBuilder script = new StringBuilder("echo '" + verdict + "' > \"$2\"\n");
    for (int variable : ones) {
      script.append("echo '0 x").append(variable).append(" 1 0' >> \"$2\"\n");
    }
    return script.toString();
  }

  public Path file() throws IOException {
    return Files.writeString(
        folder.resolve("external.json"), Json.document().put("solvers", entries).toString());
  }

  /** Returns the processes that {@link #SPAWN} has recorded. */
  public List<Long> pids() throws IOException {
    return lines("pids").stream().map(Long::valueOf).toList();
  }

  /** Returns those of the recorded processes and working folders that still exist. */
  public List<String> leftovers() throws IOException {
    List<String> left = new ArrayList<>();
    for (long pid : pids()) {
      ProcessHandle.of(pid).flatMap(process -> process.info().command()).ifPresent(left::add);
    }
    lines("folders").stream().filter(name -> Files.exists(Path.of(name))).forEach(left::add);
    return left;
  }

  private List<String> lines(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }
}
