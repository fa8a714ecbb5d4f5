package org.degopt.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.function.Consumer;
import org.degopt.Answer;
import org.degopt.formats.answer.AnswerFile;
import org.degopt.formats.drawing.Drawing;
import org.degopt.formats.text.AtomicFile;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where an answer goes. */
final class OutputOptions {
  @Option(names = "--json", order = 30, description = "Print one JSON object for each graph.")
  boolean json;

  @Option(
      names = "--no-edges",
      order = 31,
      description = "Leave the edge list out of what is printed.")
  boolean noEdges;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 32,
      description = "Save the answer, by extension: json, csv, tsv, txt, graphml, dot, g6 or hgr.")
  @Nullable Path out;

  @Option(
      names = "--draw",
      paramLabel = "FILE.svg",
      order = 33,
      description = "Draw the answer on its host.")
  @Nullable Path draw;

  @Option(
      names = "--degrees",
      paramLabel = "FILE.csv",
      order = 33,
      description = "Save each vertex with its degree and value.")
  @Nullable Path degrees;

  @Mixin Filter only;

  boolean savesFiles() {
    return out != null || draw != null || degrees != null;
  }

  /** Fails now if a file could not be saved later. */
  void check(Host host) {
    if (out != null) {
      AnswerFile.at(out).checkFits(host);
    }
    if (draw != null) {
      if (!draw.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
        throw new InputException("--draw writes SVG; name the file so, as in answer.svg");
      }
      AtomicFile.checkWritable(draw);
      Drawing.checkFits(host);
    }
    if (degrees != null) {
      if (degrees.toString().matches("(?is).*\\.(json|xlsx?|ods|svg|gz|xz|bz2)")) {
        throw new InputException("--degrees writes CSV; name the file so, as in degrees.csv");
      }
      AtomicFile.checkWritable(degrees);
    }
  }

  void save(Answer answer, Terminal terminal) {
    boolean found = answer.result().subgraph() != null;
    if (out != null) {
      saveIf(
          found || AnswerFile.at(out).kind() == AnswerFile.Kind.JSON, out, answer::save, terminal);
    }
    if (out != null
        && answer.optima().filter(optima -> optima.subgraphs().size() > 1).isPresent()
        && !EnumSet.of(AnswerFile.Kind.JSON, AnswerFile.Kind.GRAPH6)
            .contains(AnswerFile.at(out).kind())) {
      terminal.note(out + " has the first optimum only; a .json or .g6 file takes them all");
    }
    if (degrees != null) {
      saveIf(found, degrees, answer::saveDegrees, terminal);
    }
    if (draw != null) {
      answer.draw(draw);
    }
  }

  private static void saveIf(boolean possible, Path file, Consumer<Path> save, Terminal terminal) {
    if (possible) {
      save.accept(file);
    } else {
      terminal.note(file + " was not written, since there is no subgraph");
    }
  }
}
