package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Locale;
import org.degopt.problem.Scale;

/** The formats that a model is exported to. */
public enum Target {
  LP,
  MPS,
  OPB,
  MINIZINC,
  CPSAT,
  /** The instance itself, for a checker of certificates. It needs no model. */
  SCORES;

  public void write(Program program, Writer out) throws IOException {
    switch (this) {
      case LP -> LpWriter.write(program, out);
      case MPS -> MpsWriter.write(program, out);
      case OPB -> OpbWriter.write(program, out);
      case MINIZINC -> MiniZincWriter.write(program, out);
      case CPSAT -> CpSatWriter.write(program, out);
      case SCORES -> ScoresWriter.write(program.instance(), out);
    }
  }

  /** Returns the extension by which solvers know the format. */
  public String extension() {
    return switch (this) {
      case LP, MPS, OPB -> toString();
      case MINIZINC -> "mzn";
      case CPSAT -> "pbtxt";
      case SCORES -> "json";
    };
  }

  /** Returns the value that a solver means by the objective that it prints for this format. */
  public BigDecimal value(BigDecimal objective, Scale scale) {
    return switch (this) {
      case LP, MINIZINC, CPSAT -> objective;
      case MPS -> scale.minimize() ? objective : objective.negate();
      case OPB -> scale.value(objective.negate());
      case SCORES -> scale.value(objective);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
