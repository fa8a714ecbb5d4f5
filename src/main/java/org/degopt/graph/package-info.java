/** Host graphs and their spanning subgraphs. Public API. */
@NullMarked
package org.degopt.graph;

import org.jspecify.annotations.NullMarked;
