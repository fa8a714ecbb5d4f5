/** Exact arithmetic expressions over d, h, n and r. Not API. */
@NullMarked
package org.degopt.expression;

import org.jspecify.annotations.NullMarked;
