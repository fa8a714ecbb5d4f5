#!/usr/bin/env python3
"""Times degopt on road-like hosts of n and 10n vertices. Exits with 1 unless every run ends in a proof."""
import math
import random
import re
import shlex
import sys
import tempfile
from collections import Counter
from pathlib import Path

from race import Job, degopt, options, print_row

Edge = tuple[int, int, int]


def roads(order: int, rng: random.Random) -> list[Edge]:
    """A square grid with random lengths, and a diagonal in three cells of ten."""
    side = round(math.sqrt(order))
    return [(v, u, rng.randint(1, 100))
            for v in range(side * side) for u in (v + 1, v + side, v + side + 1)
            if u < side * side and u % side >= v % side and (u != v + side + 1 or rng.random() < 0.3)]


def write_jobs(folder: Path, order: int, seed: int) -> list[Job]:
    rng = random.Random(seed)
    edges = roads(order, rng)
    degree = Counter(end for u, v, _ in edges for end in (u, v))
    side = math.isqrt(len(degree))

    def write(name: str, header: str, rows) -> None:
        (folder / name).write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n")

    def is_black(v: int) -> bool:
        return sum(divmod(v, side)) % 2 == 0

    columns = "source,target,weight"
    write("roads.csv", columns, edges)
    write("parities.csv", "vertex,allow", ((v, "odd" if h % 2 else "even") for v, h in degree.items()))
    write("grid.csv", columns, ((u, v, w) if is_black(u) else (v, u, w) for u, v, w in edges if is_black(u) != is_black(v)))
    write("lanes.csv", columns, (edge for edge in edges if rng.random() < 0.35))
    jobs = {
        "postman": "roads.csv --weights --functions parities.csv --minimize",
        "budget": f"roads.csv --weights --allow 0..2 --edges {len(degree) * 6 // 10}",
        "flow": "grid.csv --weights --allow 0..2",
        # So few of the roads leave mostly trees and chains.
        "presolve": "lanes.csv --weights --f '(7*d*d+3*d)%23*10' --allow 0,1,4",
    }
    return [Job(name, host, flags) for name, line in jobs.items() for host, *flags in [shlex.split(line)]]


def main() -> int:
    parser = options(__doc__)
    parser.add_argument("--vertices", type=int, default=10_000, metavar="N", help="of the smaller host; default 10000")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="report the quickest of N runs")
    args = parser.parse_args()
    if args.vertices < 100 or args.repeat < 1:
        parser.error("--vertices must be at least 100, and --repeat at least 1")
    orders = args.vertices, 10 * args.vertices
    columns = (column for order in orders for column in (f"{order} vertices", "value", "bound", "seconds"))
    print_row(["job", *columns, "ratio"], args.markdown, header=True)
    unproven = 0
    with tempfile.TemporaryDirectory() as one, tempfile.TemporaryDirectory() as other:
        folders = Path(one), Path(other)
        for pair in zip(*(write_jobs(folder, order, args.seed) for folder, order in zip(folders, orders))):
            if not re.search(args.only, pair[0].name):
                continue
            small, large = (min((degopt(job, folder, args) for _ in range(args.repeat)), key=lambda a: a.seconds or math.inf)
                            for job, folder in zip(pair, folders))
            ratio = large.seconds / small.seconds if small.proven and large.proven and small.seconds and large.seconds else None
            print_row([pair[0].name, *small.cells(), *large.cells(), "-" if ratio is None else f"{ratio:.1f}"], args.markdown)
            unproven += ratio is None
    return 1 if unproven else 0


if __name__ == "__main__":
    sys.exit(main())
