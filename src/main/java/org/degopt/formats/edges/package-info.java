/** Lists of edges over the names of a host. Not API. */
@NullMarked
package org.degopt.formats.edges;

import org.jspecify.annotations.NullMarked;
