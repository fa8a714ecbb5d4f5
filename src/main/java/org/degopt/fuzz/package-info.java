/** Random instances through every solver, and shrinking of what goes wrong. Not API. */
@NullMarked
package org.degopt.fuzz;

import org.jspecify.annotations.NullMarked;
