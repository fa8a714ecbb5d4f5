package org.degopt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.degopt.builtin.BuiltIns;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a suite.
 *
 * @param name the host's label, a colon, and the objective's name
 * @param group the name of the suite's group
 * @param scaling whether the group's hosts are one family of growing size
 * @param host a built-in, or an absolute path; empty if a folder did not record it
 * @param known what the suite says about the optimum, as a result to hold the runs against
 */
public record SuiteInstance(
    String name,
    String group,
    boolean scaling,
    String host,
    Objective objective,
    @Nullable Result known) {
  /** Reads what {@link #json} wrote. No file is opened. */
  static SuiteInstance of(JsonNode json) {
    return new SuiteInstance(
        JsonInput.text(json.path("name"), "an instance's name"),
        json.path("group").asText(),
        json.path("scaling").asBoolean(),
        json.path("host").asText(),
        Objective.of(json.path("objective"), Path.of("")),
        Suite.known(json.path("known")));
  }

  Json json() {
    Json json =
        Json.object()
            .put("name", name)
            .put("group", group)
            .put("scaling", scaling)
            .put("host", host)
            .put("objective", objective.json());
    if (known == null) {
      return json;
    }
    return json.put(
        "known",
        known.status() == Status.INFEASIBLE
            ? "infeasible"
            : Json.object().put("value", known.value()).put("bound", known.bound()));
  }

  boolean minimize() {
    return objective.has(Objective.Flag.MINIMIZE);
  }

  /** Returns the files that it is read from. */
  public Stream<Path> files() {
    return Stream.concat(
        BuiltIns.isBuiltIn(host) ? Stream.empty() : Stream.of(Path.of(host)),
        objective.flags().keySet().stream().flatMap(flag -> objective.file(flag).stream()));
  }

  /** Reads a host, and puts an objective on it. */
  static Instance read(String host, Objective objective) {
    return objective.compile(note -> {}).apply(HostReader.read(host, objective.reading()));
  }

  /**
   * Returns a command in which some solvers cross-check it, or nothing if its host is not known.
   */
  String command(List<String> solvers) {
    return host.isEmpty()
        ? ""
        : "./degopt check "
            + Quoting.shell(
                Stream.of(
                        List.of(host),
                        objective.arguments(),
                        List.of("--solvers", String.join(",", solvers)))
                    .flatMap(List::stream)
                    .toList());
  }

  /**
   * Returns a digest of everything that defines it. Files count by content, so a suite may move.
   */
  String fingerprint() {
    List<String> parts =
        new ArrayList<>(
            List.of(name, group, BuiltIns.isBuiltIn(host) ? host : digest(Path.of(host))));
    objective
        .flags()
        .forEach(
            (flag, value) ->
                parts.add(
                    flag + "=" + objective.file(flag).map(SuiteInstance::digest).orElse(value)));
    parts.add(known == null ? "" : known.status() + " " + known.value() + " " + known.bound());
    return digest(new ByteArrayInputStream(String.join("\0", parts).getBytes(UTF_8)));
  }

  private static String digest(Path file) {
    try (InputStream bytes = Files.newInputStream(file)) {
      return digest(bytes);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read", e);
    }
  }

  private static String digest(InputStream bytes) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha));
      return HexFormat.of().formatHex(sha.digest(), 0, 8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
