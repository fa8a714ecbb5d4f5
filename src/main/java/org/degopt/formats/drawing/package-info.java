/** Pictures of answers, as SVG. Not API. */
@NullMarked
package org.degopt.formats.drawing;

import org.jspecify.annotations.NullMarked;
