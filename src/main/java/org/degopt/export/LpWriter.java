package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The LP format of CPLEX, in the user's own sense and values. */
final class LpWriter {
  /** Readers limit the length of a line. */
  private static final int TERMS_PER_LINE = 6;

  private LpWriter() {}

  static void write(Program program, Writer out) throws IOException {
    program.writeComments(out, "\\", "the objective");
    out.write(program.scale().minimize() ? "Minimize\n value:" : "Maximize\n value:");
    // Columns are numbered as they are first named, and glpsol --write gives only the numbers.
    List<Integer> scored =
        Stream.concat(
                IntStream.range(0, program.model().edges()).boxed(), program.scored().stream())
            .distinct()
            .toList();
    sum(out, scored, i -> program.scale().value(program.score(scored.get(i))));
    out.write("\nSubject To\n");
    int number = 0;
    for (Program.Constraint row : program.constraints()) {
      out.write(" c" + ++number + ":");
      sum(out, row.variables(), i -> BigDecimal.valueOf(row.coefficients().get(i)));
      out.write(" " + row.relation() + "\n");
    }
    out.write("Bounds\n");
    for (int j = 0; j < program.variables(); j++) {
      out.write(" 0 <= " + Program.name(j) + " <= " + program.upper(j) + "\n");
    }
    out.write("Generals\n");
    for (int j = 0; j < program.variables(); j++) {
      out.write(" " + Program.name(j) + "\n");
    }
    out.write("End\n");
  }

  private static void sum(Writer out, List<Integer> variables, IntFunction<BigDecimal> coefficient)
      throws IOException {
    for (int i = 0; i < variables.size(); i++) {
      BigDecimal c = coefficient.apply(i);
      out.write(
          (i > 0 && i % TERMS_PER_LINE == 0 ? "\n  " : "")
              + (c.signum() < 0 ? " - " : " + ")
              + c.abs().toPlainString()
              + " "
              + Program.name(variables.get(i)));
    }
  }
}
