package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Free MPS. It always minimizes, since not every reader knows OBJSENSE. */
final class MpsWriter {
  private MpsWriter() {}

  static void write(Program program, Writer out) throws IOException {
    boolean minimize = program.scale().minimize();
    program.writeComments(out, "*", minimize ? "the objective" : "minus the objective");
    out.write("NAME degopt FREE\nROWS\n N cost\n");
    List<Program.Constraint> rows = program.constraints();
    List<StringBuilder> columns =
        Stream.generate(StringBuilder::new).limit(program.variables()).toList();
    for (int r = 0; r < rows.size(); r++) {
      Program.Constraint row = rows.get(r);
      out.write((row.isEquation() ? " E c" : " G c") + (r + 1) + "\n");
      for (int i = 0; i < row.variables().size(); i++) {
        columns
            .get(row.variables().get(i))
            .append(
                " "
                    + Program.name(row.variables().get(i))
                    + " c"
                    + (r + 1)
                    + " "
                    + row.coefficients().get(i)
                    + "\n");
      }
    }
    out.write("COLUMNS\n first 'MARKER' 'INTORG'\n");
    for (int j = 0; j < program.variables(); j++) {
      BigDecimal value = program.scale().value(program.score(j));
      out.write(
          " "
              + Program.name(j)
              + " cost "
              + (minimize ? value : value.negate()).toPlainString()
              + "\n"
              + columns.get(j));
    }
    out.write(" last 'MARKER' 'INTEND'\nRHS\n");
    for (int r = 0; r < rows.size(); r++) {
      out.write(rows.get(r).low() == 0 ? "" : " rhs c" + (r + 1) + " " + rows.get(r).low() + "\n");
    }
    out.write("BOUNDS\n");
    for (int j = 0; j < program.variables(); j++) {
      out.write(" UP bound " + Program.name(j) + " " + program.upper(j) + "\n");
    }
    out.write("ENDATA\n");
  }
}
