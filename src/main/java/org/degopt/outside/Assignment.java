package org.degopt.outside;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;

/** The values of an exported model's variables, as a reader gathers them. The rest are 0. */
final class Assignment {
  private static final Pattern NAME = Pattern.compile("x[1-9]\\d{0,7}");

  /** Ten times what solvers allow by default, since they round again when they print. */
  private static final double INTEGRALITY = 1e-4;

  private final BitSet ones = new BitSet();
  private final BitSet others = new BitSet();
  private String fraction = "";

  void set(String name, String value) {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "expected a variable of an exported model, such as x1, found " + Quoting.excerpt(name));
    }
    int variable = Integer.parseInt(name.substring(1)) - 1;
    double number = Expect.number(value).doubleValue();
    double nearest = Math.rint(number);
    if (Math.abs(number - nearest) > INTEGRALITY && fraction.isEmpty()) {
      fraction = name + " is " + value;
    }
    ones.set(variable, nearest == 1);
    others.set(variable, nearest != 0 && nearest != 1);
  }

  boolean isIntegral() {
    return fraction.isEmpty();
  }

  /** Returns the edges whose variables, which come first, are 1. */
  Subgraph subgraph(Host host) {
    if (!isIntegral()) {
      throw new InputException("the solution is fractional: " + fraction);
    }
    int wild = others.nextSetBit(0);
    if (wild >= 0 && wild < host.size()) {
      throw new InputException("x" + (wild + 1) + " chooses an edge, and is neither 0 nor 1");
    }
    return host.graph().subgraph(ones::get);
  }
}
