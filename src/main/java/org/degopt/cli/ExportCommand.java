package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.degopt.export.Program;
import org.degopt.export.ScoresWriter;
import org.degopt.export.Target;
import org.degopt.formats.text.AtomicFile;
import org.degopt.problem.Instance;
import org.degopt.solver.model.Formulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    header = {
      "Writes the model for a solver outside degopt.",
      "",
      "  degopt export named:karate --f d --allow 0,3 --to lp --out karate.lp --map edges.csv",
      "  degopt export K9 --f 'd*d%%7' --to minizinc --model plain",
      ""
    })
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin HostOptions host;
  @Mixin ObjectiveOptions objective;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      order = 0,
      description = "lp, mps, opb, minizinc or cpsat; or scores, for your own checker of proofs.")
  Target target = Target.LP;

  @Option(
      names = "--model",
      paramLabel = "plain|strong",
      order = 21,
      description = "The formulation. Default strong.")
  Formulation model = Formulation.STRONG;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 32,
      description = "Write to this file, not to standard output.")
  @Nullable Path out;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      order = 33,
      description = "Also write a CSV table of each edge's variable.")
  @Nullable Path map;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Stream.of(out, map).filter(Objects::nonNull).forEach(AtomicFile::checkWritable);
    Instance instance = host.readInstance(terminal, objective.objective());
    if (target == Target.SCORES && map == null) {
      return write(text -> ScoresWriter.write(instance, text));
    }
    Program program = new Program(instance, model);
    if (program.strainsDoubles()) {
      terminal.note(
          "the values are so far apart that a solver in floating point may be wrong; check its"
              + " edges with verify");
    }
    if (map != null) {
      AtomicFile.write(map, program::writeMap);
    }
    return write(text -> target.write(program, text));
  }

  private int write(AtomicFile.Content content) throws IOException {
    if (out != null) {
      AtomicFile.write(out, content);
    } else {
      terminal.print(content);
    }
    return Exit.ANSWERED;
  }
}
