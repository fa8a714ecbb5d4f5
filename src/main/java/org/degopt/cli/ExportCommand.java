package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.degopt.Model;
import org.degopt.Problem;
import org.degopt.export.Target;
import org.degopt.formats.text.AtomicFile;
import org.degopt.graph.InputException;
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
      "  degopt export named:karate --f d --allow 0,3 --out karate.lp --map edges.csv",
      "  degopt export K9 --f 'd*d%%7' --to minizinc --model plain",
      ""
    })
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin HostOptions host;
  @Mixin ObjectiveOptions objective;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      order = 0,
      description =
          "lp, mps, opb, minizinc or cpsat; or scores, for your own checker of proofs. Default: by"
              + " the extension after --out.")
  @Nullable Target target;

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
    String format = format();
    Problem problem = Problem.read(host.host, host.options(terminal, objective.objective()));
    Model written = model == Formulation.PLAIN ? problem.plainModel() : problem.model();
    if (map != null) {
      written.saveMap(map);
    }
    if (out != null) {
      AtomicFile.write(out, text -> written.write(format, text));
    } else {
      terminal.print(text -> written.write(format, text));
    }
    return Exit.ANSWERED;
  }

  private String format() {
    if (target != null) {
      return target.toString();
    }
    if (out == null) {
      throw new InputException("name a format with --to, or a file such as model.lp with --out");
    }
    return Model.formatOf(out);
  }
}
