/** Checks the paper's results by routes that do not assume them. Not API. */
@NullMarked
package org.degopt.theorems;

import org.jspecify.annotations.NullMarked;
