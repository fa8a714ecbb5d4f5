/** Lists the optimal subgraphs of an instance. Not API. */
@NullMarked
package org.degopt.optima;

import org.jspecify.annotations.NullMarked;
