/**
 * Objectives as users state them: flags, expressions and tables of per-vertex functions. Not API.
 */
@NullMarked
package org.degopt.formats.objective;

import org.jspecify.annotations.NullMarked;
