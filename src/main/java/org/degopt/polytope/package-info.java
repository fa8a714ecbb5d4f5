/** Degree enumerator polytopes of any host, with exact certificates. Not API. */
@NullMarked
package org.degopt.polytope;

import org.jspecify.annotations.NullMarked;
