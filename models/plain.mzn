% The plain formulation: a Boolean per edge, and a one-hot degree per vertex.
include "instance.mzn";

solve maximize sum(v in VERTEX, k in allowed[v])(f[v, k] * y[v, k]) + edge_value;
