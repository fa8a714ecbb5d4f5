% The strong formulation: counts of the vertices of each degree, and the handshake lemma on them.
include "instance.mzn";

% A vertex that takes all of its edges or none ties them together.
constraint forall(v in VERTEX where allowed[v] = {0, card(at[v])}, e in at[v])(x[e] = x[min(at[v])]);

% An unused vertex has no edge, and a full one has each.
constraint forall(v in VERTEX, e in at[v])(y[v, card(at[v])] <= x[e] /\ x[e] <= 1 - y[v, 0]);

array[CLASS] of set of VERTEX: members = [{v | v in VERTEX where class_of[v] = a} | a in CLASS];
array[CLASS, DEGREE] of var 0..n: c;  % so many vertices of class a have degree k

constraint forall(a in CLASS)(
  sum(k in DEGREE)(c[a, k]) = card(members[a])
  /\ forall(k in DEGREE)(c[a, k] = sum(v in members[a])(y[v, k])));

% Each component has an even number of vertices of odd degree.
constraint forall(p in array2set(component))(
  let { var 0..n div 2: t } in
  sum(a in CLASS, k in DEGREE where component[a] = p /\ k mod 2 = 1)(c[a, k]) = 2 * t);

% The two classes of a bipartite component count the same edges. A vertex joined to the whole
% other class has an edge to each member that takes all its edges, and none to one that takes none.
constraint forall(a, b in CLASS where a != b /\ component[a] = component[b])(
  sum(k in DEGREE)(k * c[a, k]) = sum(k in DEGREE)(k * c[b, k])
  /\ forall(v in members[a] where card(at[v]) = card(members[b]))(
    let { var int: d = sum(e in at[v])(x[e]) } in
    d + c[b, 0] <= card(members[b])
    /\ forall(k in DEGREE where k = card(members[a]))(d >= c[b, k])));

% The values that the members of a class give to degree k. If there is one only, the count carries it.
function set of int: values(CLASS: a, DEGREE: k) = {f[v, k] | v in members[a] where k in allowed[v]};
test is_common(CLASS: a) = forall(k in DEGREE)(card(values(a, k)) <= 1);

array[int] of var int: best_first = [
  c[a, k] | a in CLASS where is_common(a),
  k in sort_by([j | j in DEGREE], [-sum(values(a, j)) | j in DEGREE])];

solve :: int_search(best_first, input_order, indomain_max)
maximize edge_value + sum(a in CLASS)(
  if is_common(a)
  then sum(k in DEGREE)(sum(values(a, k)) * c[a, k])
  else sum(v in members[a], k in allowed[v])(f[v, k] * y[v, k])
  endif);
