/** The hosts that need no file: complete graphs, named graphs and seeded families. */
@NullMarked
package org.degopt.builtin;

import org.jspecify.annotations.NullMarked;
