package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A MiniZinc model that needs no other file. It prints the exact value and the chosen edges'
 * variables.
 */
final class MiniZincWriter {
  private MiniZincWriter() {}

  static void write(Program program, Writer out) throws IOException {
    program.writeComments(out, "%", program.valueFromScore(program.scale().minimize()));
    out.write(
        "array[1..%s] of int: upper = %s;\n"
            .formatted(
                program.variables(),
                IntStream.range(0, program.variables()).mapToObj(program::upper).toList()));
    out.write(
        """
        array[index_set(upper)] of var 0..max(upper): x;
        constraint forall(j in index_set(upper))(x[j] <= upper[j]);
        """);
    for (Program.Constraint row : program.constraints()) {
      out.write(
          "constraint " + sum(row.coefficients(), row.variables()) + " " + row.relation() + ";\n");
    }
    List<Integer> scored = program.scored();
    boolean minimize = program.scale().minimize();
    out.write(
        "var int: objective = "
            + sum(
                scored.stream()
                    .map(j -> minimize ? program.score(j).negate() : program.score(j))
                    .toList(),
                scored)
            + ";\n");
    out.write("solve " + (minimize ? "minimize" : "maximize") + " objective;\n");
    out.write(
        "output [\"value = \\(objective)%s\\n\", \"chosen =\"] ++ [\" x\\(e)\" | e in 1..%s where fix(x[e]) = 1] ++ [\"\\n\"];\n"
            .formatted(
                program.scale().decimals() == 0 ? "" : "e-" + program.scale().decimals(),
                program.model().edges()));
  }

  private static String sum(List<? extends Number> coefficients, List<Integer> variables) {
    return "(let { array[int] of int: c = "
        + coefficients
        + "; array[int] of int: j = "
        + variables.stream().map(j -> j + 1).toList()
        + " } in sum(i in index_set(c))(c[i] * x[j[i]]))";
  }
}
