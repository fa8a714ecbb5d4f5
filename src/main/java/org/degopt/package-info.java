/** The entry point for library users: {@link org.degopt.Degopt}. Public API. */
@NullMarked
package org.degopt;

import org.jspecify.annotations.NullMarked;
