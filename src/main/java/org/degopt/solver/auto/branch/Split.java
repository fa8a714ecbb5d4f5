package org.degopt.solver.auto.branch;

import org.degopt.proof.Proof.Quantity;

/** Two cases: some number is at most a threshold, or it is above. */
record Split(Quantity quantity, int subject, int threshold) {}
