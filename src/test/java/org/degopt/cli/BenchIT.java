package org.degopt.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.degopt.Outside;
import org.degopt.formats.text.JsonInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BenchIT {
  @TempDir Path folder;

  private Path suite(String hosts) throws IOException {
    return Files.writeString(
        folder.resolve("suite.json"),
        """
        {"objectives": {"most": {"f": "d", "allow": "0..1"}}, "groups": [{"name": "paths", "scaling": true, "hosts": [%s]}]}
        """
            .formatted(hosts));
  }

  private Cli bench(Path suite, Object... more) {
    return Cli.with(
        Planted.TOOLKIT,
        "",
        Stream.concat(
                Stream.of("bench", suite, "--out", folder.resolve("out"), "--json"),
                Arrays.stream(more))
            .toArray());
  }

  /** Returns some fields of each run. */
  static List<String> rows(Path out, String... keys) throws IOException {
    return Files.readAllLines(out.resolve("runs.jsonl")).stream()
        .map(JsonInput::object)
        .map(row -> Arrays.stream(keys).map(key -> row.path(key).asText()).collect(joining(" ")))
        .toList();
  }

  @Test
  void aCertificateConfirmsARunAlone() throws IOException {
    Path suite = suite("\"cycle:5\"");
    Cli run = bench(suite, "--solvers", "auto", "--certify");
    assertThat(run.json().get("confirmed_by").toString())
        .isEqualTo("{\"certificate\":1,\"solvers\":0}");
    assertThat(rows(folder.resolve("out"), "certified", "certified_bound", "verdict"))
        .containsExactly("true 4 confirmed");
    assertThat(folder.resolve("out/report.html")).content().contains("<td>certificate</td>");
    assertThat(bench(suite, "--solvers", "auto").err()).contains("made with --certify");
  }

  @Test
  void aChildThatCrashesHangsOrFillsMemoryCostsOneRow() throws IOException {
    Outside.require("sh");
    Cli run =
        bench(suite("\"path:4\""), "--solvers", "die,freeze,brute-force,choco", "--time-limit", 2);
    assertThat(rows(folder.resolve("out"), "solver", "stop", "status", "verdict"))
        .containsExactly(
            "die crashed error inconclusive",
            "freeze killed feasible inconclusive",
            "brute-force finished optimal confirmed",
            "choco finished optimal confirmed");
    assertThat(run.exit()).isZero();
    Cli.with(
        Planted.TOOLKIT,
        "",
        "bench",
        folder.resolve("suite.json"),
        "--out",
        folder.resolve("full"),
        "--solvers",
        "hoard",
        "--memory-limit",
        200);
    assertThat(rows(folder.resolve("full"), "stop", "status"))
        .containsExactly("memory_limit unknown");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aKilledCampaignLeavesNoChildAndResumesToTheSameRows() throws Exception {
    Path out = folder.resolve("out");
    Object[] command = {
      "bench",
      suite("\"path:{4..6}\", \"K41\""),
      "--solvers",
      "choco:plain,auto",
      "--time-limit",
      3,
      "--out",
      out
    };
    Process first =
        Launcher.command(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    Launcher.await(
        () ->
            Files.exists(out.resolve("runs.jsonl"))
                && Files.readAllLines(out.resolve("runs.jsonl")).size() >= 2);
    List<ProcessHandle> children = new ArrayList<>();
    Launcher.await(() -> children.addAll(first.children().toList()));
    first.destroyForcibly().waitFor();
    Launcher.await(() -> children.stream().allMatch(child -> child.info().command().isEmpty()));
    List<String> before = rows(out, "instance", "solver", "seconds");
    Files.writeString(
        out.resolve("runs.jsonl"), "{\"format\":1,\"insta", StandardOpenOption.APPEND);
    assertThat(Launcher.run(command).exit()).isZero();
    assertThat(rows(out, "instance", "solver", "seconds"))
        .startsWith(before.toArray(String[]::new))
        .hasSizeGreaterThan(before.size());
    assertThat(rows(out, "instance", "solver"))
        .containsExactlyElementsOf(
            Stream.of("path:4", "path:5", "path:6", "K41")
                .flatMap(host -> Stream.of(host + ":most choco:plain", host + ":most auto"))
                .toList());
  }

  @Test
  void aChangedSettingOrFileIsNoticed() throws IOException {
    Path graph = Files.writeString(folder.resolve("g.txt"), "0 1\n");
    Path suite = suite("\"*.txt\"");
    assertThat(bench(suite, "--solvers", "auto").exit()).isZero();
    assertThat(bench(suite, "--solvers", "auto", "--time-limit", 9).err())
        .contains("time_limit changed");
    assertThat(bench(suite, "--solvers", "auto", "--seed", 9).err()).contains("solvers changed");
    Files.writeString(graph, "0 2\n");
    assertThat(bench(suite, "--solvers", "auto").err()).contains("g.txt:most was changed");
    assertThat(rows(folder.resolve("out"), "value")).containsExactly("2");
  }

  @Test
  void shardsMergeAndALostOneIsRedone() throws IOException {
    Path suite = suite("\"path:{2..4}\"");
    assertThat(bench(suite, "--solvers", "auto", "--shard", "1/2").get("missing_runs"))
        .isEqualTo("1");
    assertThat(bench(suite, "--solvers", "auto", "--report-only").exit()).isEqualTo(3);
    assertThat(rows(folder.resolve("out"), "instance"))
        .containsExactly("path:2:most", "path:4:most");
    assertThat(bench(suite, "--solvers", "auto").err()).contains("1/1 path:3:most").hasLineCount(1);
    assertThat(rows(folder.resolve("out"), "value")).containsExactly("2", "2", "4");
  }

  @Test
  void aRefutedRunNeverWinsAndNamesStayText() throws Exception {
    String name = "=1+<img src=x onerror=document.title='hacked'>.txt";
    Files.writeString(folder.resolve(name), "0 1\n");
    Files.writeString(folder.resolve("1.txt"), "0\n");
    Files.writeString(folder.resolve("0.txt"), "0\n1\n2\n");
    Cli run = bench(suite("\"*.txt\""), "--solvers", "false-optimum,auto");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get("solvers").findValuesAsText("proven")).containsExactly("2", "3", "3");
    assertThat(Files.readString(folder.resolve("out/runs.csv")))
        .contains("'" + name)
        .doesNotContain("\n=");

    Path page =
        Files.writeString(
            folder.resolve("page.html"),
            Files.readString(folder.resolve("out/report.html"))
                + """
                <script>
                  const order = () => [...document.querySelectorAll("#instances tbody tr")].map(row => row.cells[0].textContent[0]).join("");
                  const seen = [order()];
                  document.querySelectorAll("#instances th button")[1].click();
                  seen.push(order(), document.images.length, document.querySelectorAll("svg").length, document.querySelector("#disagreements b").textContent.length);
                  document.body.dataset.seen = seen.join(" ");
                </script>\
                """);
    List<String> browser =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      browser.add("--no-sandbox");
    }
    assertThat(Outside.run(browser.toArray(String[]::new)))
        .contains("data-seen=\"=01 =10 0 3 " + (name + ":most").length() + "\"")
        .contains("<title>degopt bench: suite</title>");
  }
}
