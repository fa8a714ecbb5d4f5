% The data of an instance, and what both formulations share. See README.md.
int: n;
int: m;
int: max_degree;
set of int: VERTEX = 1..n;
set of int: EDGE = 1..m;
set of int: DEGREE = 0..max_degree;

array[EDGE] of VERTEX: tail;
array[EDGE] of VERTEX: head;
array[EDGE] of int: w;
array[VERTEX, DEGREE] of int: f;
array[VERTEX] of set of DEGREE: allowed;
set of int: edge_counts;

% A class is a colour class of a bipartite component, or else a whole component.
int: classes;
set of int: CLASS = 1..classes;
array[VERTEX] of CLASS: class_of;
array[CLASS] of int: component;

array[VERTEX] of set of EDGE: at = [{e | e in EDGE where tail[e] = v \/ head[e] = v} | v in VERTEX];

array[EDGE] of var 0..1: x;            % edge e is chosen
array[VERTEX, DEGREE] of var 0..1: y;  % vertex v has degree k

constraint forall(v in VERTEX)(
  sum(k in allowed[v])(y[v, k]) = 1
  /\ forall(k in DEGREE diff allowed[v])(y[v, k] = 0)
  /\ sum(e in at[v])(x[e]) = sum(k in allowed[v])(k * y[v, k]));
constraint sum(x) in edge_counts;

var int: edge_value = sum(e in EDGE)(w[e] * x[e]);

output [
  "value = \(sum(v in VERTEX, k in allowed[v])(f[v, k] * fix(y[v, k])) + fix(edge_value))\n",
  "edges = \([e | e in EDGE where fix(x[e]) = 1])\n"
];
