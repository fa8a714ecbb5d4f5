/** Tests solvers' claims against each other. Not API. */
@NullMarked
package org.degopt.crosscheck;

import org.jspecify.annotations.NullMarked;
