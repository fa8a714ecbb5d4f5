package org.degopt.bench;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The command that starts another JVM like this one.
 *
 * @param childMain the main class that serves one run
 */
public record Jvm(String childMain) {
  /** Returns the command for a main class, with further options for the JVM. */
  List<String> command(String mainClass, List<String> options) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            option ->
                option.matches(
                    "-XX:(\\+Use\\w+GC|\\+UseTransparentHugePages|-UsePerfData|SharedArchiveFile=.*)|-Xlog:disable|-Ddegopt\\.natives=.*|-Djava\\.io\\.tmpdir=.*"))
        .forEach(command::add);
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(options);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    command.addAll(List.of("-cp", classPath, mainClass));
    return command;
  }
}
