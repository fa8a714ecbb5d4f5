package org.degopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.degopt.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The products as users get them. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PackageIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path folder;

  private Cli jar(String option, String line) throws Exception {
    Path jar = folder.resolve("the program.jar");
    if (!Files.exists(jar)) {
      Files.copy(Path.of("target/degopt.jar"), jar);
    }
    List<String> command =
        Stream.concat(Stream.of(JAVA, option, "-jar", jar.toString()), Cli.words(line).stream())
            .toList();
    return Launcher.finish(new ProcessBuilder(command).directory(folder.toFile()).start());
  }

  @Test
  void theJarRunsAloneWithEveryPlatformsLibraries() throws Exception {
    Cli solved = jar("-Xmx1g", "solve named:petersen --f d --solver cpsat --json");
    assertThat(solved.get("value")).isEqualTo("30");
    assertThat(solved.err()).isEmpty();
    assertThat(jar("-Xmx1g", "--version").out())
        .containsPattern("^degopt \\d")
        .contains("choco", "or-tools");
    try (var jar = new ZipFile("target/degopt.jar")) {
      assertThat(
              jar.stream()
                  .map(entry -> entry.getName().replaceFirst("/.*", ""))
                  .filter(name -> name.startsWith("ortools-"))
                  .distinct())
          .contains(
              "ortools-linux-x86-64",
              "ortools-linux-aarch64",
              "ortools-darwin-x86-64",
              "ortools-darwin-aarch64",
              "ortools-win32-x86-64");
    }
  }

  @Test
  void withoutNativeCodeTheOtherSolversStillConfirm() throws Exception {
    Cli refused = jar("-Dos.arch=riscv64", "solve named:petersen --f d --solver cpsat");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("riscv64", "choco");
    assertThat(
            jar("-Dos.arch=riscv64", "check named:karate --f d --allow 0,3 --json").get("verdict"))
        .isEqualTo("confirmed");
  }

  @Test
  void aStreamAnswersBeforeItsInputEndsAndStopsAtAClosedPipe() throws Exception {
    assertThat(Launcher.run("info", "K1").exit()).as("builds, if need be").isZero();
    Process process = Launcher.command("solve", "-", "--f", "d", "--json").start();
    Writer input = process.outputWriter(UTF_8);
    input.append("Bw\n").flush();
    assertThat(process.inputReader(UTF_8).readLine()).contains("\"value\":6");
    process.inputReader(UTF_8).close();
    input.append("Bw\n").flush();
    assertThat(process.waitFor()).isZero();
    assertThat(process.getErrorStream()).isEmpty();
  }

  @Test
  void bashCompletesAFlag() throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("complete.sh"),
            Cli.run("completion").out()
                + "\n"
                + "COMP_WORDS=(degopt solve --mini); COMP_CWORD=2; COMP_LINE='degopt solve --mini';"
                + " _complete_degopt; echo \"${COMPREPLY[@]}\"\n");
    assertThat(Outside.run("bash", script.toString()).strip()).isEqualTo("--minimize");
  }

  @Test
  void scipSurvivesALongChainOfAggregatedVariables() throws Exception {
    Cli run = jar("-Xss256k", "solve cycle:8000 --f d --allow 0,2 --solver scip --no-edges --json");
    assertThat(run.exit()).isZero();
    assertThat(run.get("value")).isEqualTo("16000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"program(); degopt();", "degopt(); program(); degopt();"})
  void aProgramAndDegoptShareOneCopyOfOrTools(String calls) throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/maps")), "needs /proc");
    Path source =
        Files.writeString(
            folder.resolve("Both.java"),
            """
            import java.nio.file.*;
            import org.degopt.Degopt;
            import org.degopt.problem.*;

            public class Both {
              static void program() {
                com.google.ortools.Loader.loadNativeLibraries();
              }

              static void degopt() {
                Instance instance = Instance.on(Degopt.builtIn("K4")).f(d -> d).build();
                Degopt.solve(instance, Degopt.solver("cpsat"), Settings.DEFAULT).value().intValue();
              }

              public static void main(String[] arguments) throws Exception {
                %s
                System.out.print(Files.lines(Path.of("/proc/self/maps"))
                    .filter(line -> line.contains("libjniortools"))
                    .map(line -> line.substring(line.indexOf('/'))).distinct().count());
              }
            }
            """
                .formatted(calls));
    Cli run =
        Launcher.finish(
            new ProcessBuilder(
                    JAVA,
                    "--enable-native-access=ALL-UNNAMED",
                    "-Djava.io.tmpdir=" + folder,
                    "-cp",
                    "target/degopt.jar",
                    source.toString())
                .start());
    assertThat(run).isEqualTo(new Cli(0, "1", ""));
  }

  @Test
  void keptNativeCodeIsOpenToEveryUser() throws Exception {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path kept = folder.resolve("natives");
    assertThat(jar("-Ddegopt.natives=" + kept, "solve K4 --f d --solver cpsat").exit()).isZero();
    for (Path path : List.of(kept, kept.resolve(System.mapLibraryName("jniortools")))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
          .endsWith("r-xr-x");
    }
  }

  @Test
  void aKeptFolderThatIsOfNoUseIsPassedOver() throws Exception {
    Path kept = Files.createDirectories(folder.resolve("natives/something else")).getParent();
    assertThat(jar("-Ddegopt.natives=" + kept, "solve K4 --f d --solver cpsat --json").get("value"))
        .isEqualTo("12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export K3 --f d/2 --to minizinc",
        "solve K123456789012 --f d",
        "solve path:300000 --f d --draw x.svg",
        "info broken.graphml"
      })
  void noOutputDependsOnTheLocale(String line) throws Exception {
    Files.writeString(folder.resolve("broken.graphml"), "<graphml><graph></graphml>");
    Cli english = jar("-Duser.language=en", line);
    for (String language : List.of("tr", "de", "ar", "fa")) {
      assertThat(jar("-Duser.language=" + language, line)).as(language).isEqualTo(english);
    }
  }

  @Test
  void theJarNamesEachLibraryAndPassesNoLicenceOffAsOurs() throws Exception {
    assertThat(Launcher.run("info", "K1").exit()).as("builds, if need be").isZero();
    try (ZipFile jar = new ZipFile("target/degopt.jar");
        Stream<Path> libraries = Files.list(Path.of("target/launcher/lib"))) {
      assertThat(jar.stream().map(entry -> entry.getName()))
          .noneMatch(name -> name.matches("(META-INF/)?LICENSE(\\.txt)?"))
          .contains("META-INF/AL2.0", "META-INF/LGPL2.1");
      String notice =
          new String(
              jar.getInputStream(jar.getEntry("THIRD-PARTY-NOTICES.txt")).readAllBytes(), UTF_8);
      assertThat(libraries.map(file -> file.getFileName().toString()))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(notice)
                      .containsPattern(
                          "(?m)^" + file.replaceFirst("-\\d+\\..*", "") + "  .*\\S  +\\S"));
    }
  }
}
