package org.degopt.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.solver.Versions;

/**
 * What must not change between the runs of one folder, and all that a report needs beside them.
 * Nothing is ever run because it stands here.
 */
record Manifest(JsonNode fields) {
  static final String FILE = "campaign.json";

  static Manifest of(Campaign campaign) {
    Map<String, String> instances = new LinkedHashMap<>();
    campaign
        .suite()
        .instances()
        .forEach(instance -> instances.put(instance.name(), instance.fingerprint()));
    Map<String, String> programs = new LinkedHashMap<>();
    campaign.entrants().stream()
        .filter(entrant -> !entrant.program().isEmpty())
        .forEach(entrant -> programs.put(entrant.label(), entrant.program()));
    Json manifest =
        Json.document()
            .put("solvers", campaign.entrants().stream().map(Entrant::spelledOut).toList())
            .put("programs", programs)
            .put("time_limit", campaign.timeLimit())
            .put("memory_limit", campaign.memoryLimit())
            .put("repeats", campaign.repeats())
            .put("certify", campaign.certify())
            .put("versions", Versions.all())
            .put("instances", instances)
            .put("suite", campaign.suite().name())
            .put(
                "definitions",
                campaign.suite().instances().stream().map(SuiteInstance::json).toList());
    return new Manifest(JsonInput.object(manifest.toString()));
  }

  /** Reads the manifest of a folder, if it has one. */
  static Optional<Manifest> read(Path folder) {
    Path file = folder.resolve(FILE);
    return Files.exists(file)
        ? Optional.of(Source.read(file, Manifest::parse, note -> {}))
        : Optional.empty();
  }

  private static Manifest parse(Source source) {
    JsonNode fields = JsonInput.object(source);
    JsonInput.checkFormat(fields);
    Manifest manifest = new Manifest(fields);
    if (manifest.entrants().isEmpty() || fields.path("instances").isEmpty()) {
      throw new InputException("it lists no solvers, or no instances");
    }
    return manifest;
  }

  void write(Path folder) {
    AtomicFile.write(folder.resolve(FILE), out -> out.write(JsonInput.toText(fields) + "\n"));
  }

  List<Entrant> entrants() {
    return JsonInput.array(fields.path("solvers"), "solvers").stream()
        .map(entry -> Entrant.read(JsonInput.text(entry, "a solver")))
        .map(entrant -> entrant.runAs(fields.path("programs").path(entrant.label()).asText(), ""))
        .toList();
  }

  List<String> instanceNames() {
    return fields.path("instances").propertyStream().map(Map.Entry::getKey).toList();
  }

  /** Returns the suite, unless the folder is from a release that did not record it. */
  Optional<Suite> suite() {
    return fields.has("definitions")
        ? Optional.of(
            new Suite(
                fields.path("suite").asText(),
                JsonInput.array(fields.get("definitions"), "definitions").stream()
                    .map(SuiteInstance::of)
                    .toList(),
                List.of(),
                0))
        : Optional.empty();
  }

  /** Returns the campaign of these solvers and settings on a suite. */
  Campaign campaign(Suite suite) {
    return new Campaign(
        suite,
        entrants(),
        count("repeats"),
        JsonInput.decimal(fields.path("time_limit")).doubleValue(),
        count("memory_limit"),
        fields.path("certify").asBoolean());
  }

  JsonNode versions() {
    return fields.path("versions");
  }

  /** Returns what keeps another manifest's runs from being compared with this one's. */
  List<String> changesIn(Manifest other) {
    JsonNode now = other.fields;
    List<String> changes = new ArrayList<>();
    for (Entrant before : entrants()) {
      other.entrants().stream()
          .filter(after -> after.label().equals(before.label()) && !after.equals(before))
          .forEach(after -> changes.add(change(before, after)));
    }
    for (String key : List.of("time_limit", "memory_limit", "repeats")) {
      if (!fields.path(key).equals(now.path(key))) {
        changes.add(key + " changed from " + fields.path(key) + " to " + now.path(key));
      }
    }
    if (fields.path("certify").asBoolean() != now.path("certify").asBoolean()) {
      changes.add(
          "its runs were made "
              + (now.path("certify").asBoolean() ? "without" : "with")
              + " --certify");
    }
    Stream.concat(instanceNames().stream(), other.instanceNames().stream())
        .distinct()
        .filter(
            name -> !fields.path("instances").path(name).equals(now.path("instances").path(name)))
        .forEach(
            name -> changes.add("the suite's instance " + name + " was changed, added or removed"));
    return changes;
  }

  private int count(String key) {
    if (!fields.path(key).isInt()) {
      throw new InputException(FILE + ": expected an integer for " + key);
    }
    return fields.get(key).intValue();
  }

  private static String change(Entrant before, Entrant after) {
    return before.spelledOut().equals(after.spelledOut())
        ? "the definition of " + before.solver() + " changed"
        : "solvers changed from '" + before.spelledOut() + "' to '" + after.spelledOut() + "'";
  }
}
