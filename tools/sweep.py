#!/usr/bin/env python3
"""Writes seeded instances for race.py: the public graphs, crossed with random tables, degree sets, weights and edge counts."""
import argparse
import csv
import random
import sys
from pathlib import Path

from race import ROOT

GRAPHS = ["myciel5.col", "queen8_8.col", "anna.col", "homer.col", "games120.col", "miles250.col", "mulsol.i.1.col",
          "school1.col", "bremen_subgraph_300.gr", "lesmis.graph", "power.graph", "hep-th.graph", "PGPgiantcompo.graph",
          "CA-GrQc.txt", "email-Eu-core.txt", "p2p-Gnutella08.txt", "bcspwr10.mtx", "lp_e226.mtx", "xqf131.dmx",
          "out.moreno_crime_crime"]


def table(rng: random.Random) -> str:
    a, b, c = (rng.randint(1, 12) for _ in range(3))
    return rng.choice([f"({a}*d*d*d+{b}*d*d+{c}*d)%{rng.choice([13, 17, 29, 37])}", f"({a}*d*d+{b}*d)%{rng.choice([11, 19, 31])}",
                       "d", "d*d", f"d==0 ? {a} : d*(d-{b % 4})", f"d>0 ? {b}*d-{2 * a} : 0"])


def degrees(rng: random.Random) -> str:
    """Always with 0, so that only an edge count can make an instance infeasible."""
    low = rng.randint(2, 5)
    scattered = sorted(rng.sample(range(1, 9), rng.randint(2, 4)))
    return rng.choice([f"0..{low + 3}", f"0,{low + 1}", f"0,{low}..{low + 2}", ",".join(map(str, [0, *scattered]))])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="gets sweep.tsv and the weighted hosts")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, default=60, help="default 60")
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared", metavar="DIR", help="default ../shared")
    args = parser.parse_args()
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(args.shared / "peers"))
    import hosts

    rng = random.Random(args.seed)
    args.folder.mkdir(parents=True, exist_ok=True)
    rows = ["job\tkind\thost\tflags"]
    for i in range(args.count):
        host = graph = GRAPHS[i % len(GRAPHS)]
        read = hosts.read(args.shared / "graphs" / graph)
        flags = f"--f '{table(rng)}' --allow {degrees(rng)}"
        if rng.random() < 0.4:
            host, spread = f"weighted-{i}.csv", rng.choice([3, 10, 100])
            number = {v: f"v{k}" for k, v in enumerate(read.vertices)}
            with open(args.folder / host, "w", newline="") as file:
                csv.writer(file).writerows([("source", "target", "weight"),
                                            *((number[u], number[v], rng.randint(-spread // 2, spread)) for u, v in read.weight)])
            flags += " --weights"
        if rng.random() < 0.3:
            most = rng.randint(len(read.vertices) // 8, len(read.vertices) // 2)
            flags += f" --edges {rng.choice([0, most])}..{most}"
        rows.append(f"{i}-{graph}\thard\t{host}\t{flags}")
    (args.folder / "sweep.tsv").write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
