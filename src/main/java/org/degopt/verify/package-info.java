/** Exact checks of subgraphs and certificates. It knows no solver. Not API. */
@NullMarked
package org.degopt.verify;

import org.jspecify.annotations.NullMarked;
