package org.degopt.problem;

import java.math.BigDecimal;
import java.util.List;
import org.degopt.graph.Subgraph;

/**
 * The optimal subgraphs of an instance, or some of them.
 *
 * @param subgraphs distinct and verified, in an unmodifiable list that opens with the result's own.
 *     It is empty unless the result is optimal.
 * @param isComplete whether it was proven that there is no other, as for an infeasible instance
 * @param hasMore whether one was found beyond the number asked for
 * @param stop why the listing ended
 * @param within how far below the optimum the worst one found is. It is above zero only where
 *     values were rounded, and then the list may hold subgraphs that are not truly optimal.
 */
public record Optima(
    List<Subgraph> subgraphs, boolean isComplete, boolean hasMore, Stop stop, BigDecimal within) {}
