package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The format of the pseudo-Boolean competitions, which minimizes over integers. A count becomes a
 * sum of Booleans.
 */
final class OpbWriter {
  private final Program program;

  /** The number of the second Boolean of each variable; the first keeps the variable's own. */
  private final int[] second;

  private OpbWriter(Program program) {
    this.program = program;
    second = new int[program.variables() + 1];
    second[0] = program.variables();
    for (int j = 0; j < program.variables(); j++) {
      second[j + 1] = second[j] + digits(j).size() - 1;
    }
  }

  static void write(Program program, Writer out) throws IOException {
    OpbWriter writer = new OpbWriter(program);
    List<Program.Constraint> rows = program.constraints();
    out.write(
        "* #variable= "
            + writer.second[program.variables()]
            + " #constraint= "
            + rows.size()
            + "\n");
    program.writeComments(out, "*", program.valueFromScore(true));
    out.write("min: ");
    for (int j : program.scored()) {
      out.write(writer.terms(program.score(j).negate(), j));
    }
    out.write(";\n");
    for (Program.Constraint row : rows) {
      for (int i = 0; i < row.variables().size(); i++) {
        out.write(
            writer.terms(BigDecimal.valueOf(row.coefficients().get(i)), row.variables().get(i)));
      }
      out.write(row.relation() + " ;\n");
    }
  }

  private String terms(BigDecimal coefficient, int variable) {
    StringBuilder terms = new StringBuilder();
    List<Integer> digits = digits(variable);
    for (int i = 0; i < digits.size(); i++) {
      BigDecimal c = coefficient.multiply(BigDecimal.valueOf(digits.get(i)));
      terms
          .append(c.signum() < 0 ? "" : "+")
          .append(c.toPlainString())
          .append(' ')
          .append(Program.name(i == 0 ? variable : second[variable] + i - 1))
          .append(' ');
    }
    return terms.toString();
  }

  /**
   * Returns 1, 2, 4 and so on, with the last cut so that they sum to the variable's upper bound.
   */
  private List<Integer> digits(int variable) {
    List<Integer> digits = new ArrayList<>();
    for (int left = program.upper(variable), digit = 1;
        left > 0 || digits.isEmpty();
        left -= digit, digit *= 2) {
      digits.add(Math.min(digit, left));
    }
    return digits;
  }
}
