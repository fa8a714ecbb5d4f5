/** The models for CP-SAT, HiGHS, SCIP and Choco. They know no closed form. Not API. */
@NullMarked
package org.degopt.solver.model;

import org.jspecify.annotations.NullMarked;
