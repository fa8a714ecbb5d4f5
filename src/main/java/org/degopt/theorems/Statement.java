package org.degopt.theorems;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * One claim of the paper, and the routes that check it.
 *
 * @param says the claim in brief
 */
public record Statement(String id, String says, List<Route> routes) {
  /**
   * One way to check a claim, size by size.
   *
   * @param name "complete" if it covers every case of a size, "exact" for a worked example, or else
   *     the kind of solver
   * @param checked what is done at each size
   * @param check returns if a size passes, and throws a {@link CheckFailure} if not
   */
  public record Route(String name, String checked, List<Integer> sizes, IntConsumer check) {}
}
