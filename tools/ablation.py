#!/usr/bin/env python3
"""Measures what each method of auto earns, by turning it off on the jobs whose answers it had a part in."""
import tempfile
from pathlib import Path

from race import Answer, Job, degopt, prepare, print_row, table_options

METHODS = ["degree-sums", "annealing", "diving", "pairing", "messages", "neighbourhoods", "elimination", "regions",
           "branching", "rounding", "fixing", "cpsat", "highs", "local-search"]


def is_worse(job: Job, one: Answer, other: Answer) -> bool:
    if one.value is None or other.value is None:
        return other.value is not None
    return one.value > other.value if "--minimize" in job.flags else one.value < other.value


def main() -> None:
    parser = table_options(__doc__)
    parser.add_argument("--methods", nargs="*", choices=METHODS, default=METHODS)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        jobs, inputs = prepare(parser, args, Path(scratch))
        print_row(["without", "job", "status", "value", "bound", "seconds"], args.markdown, header=True)

        def measure(job: Job, method: str) -> Answer:
            answer = degopt(job, inputs, args, f"-Ddegopt.without={method}")
            print_row([method or "-", job.name, *answer.cells()], args.markdown)
            return answer

        whole = [(job, measure(job, "")) for job in jobs]
        summary = []
        for method in args.methods:
            runs = [(job, on, measure(job, method)) for job, on in whole if method in on.methods]
            summary.append([method, len(runs), sum(on.proven - off.proven for _, on, off in runs),
                            sum(is_worse(job, off, on) - is_worse(job, on, off) for job, on, off in runs),
                            f"{sum((off.seconds or 0) - (on.seconds or 0) for _, on, off in runs):.1f}"])
        print()
        print_row(["method", "jobs", "proofs gained", "values gained", "seconds saved"], args.markdown, header=True)
        for row in summary:
            print_row(list(map(str, row)), args.markdown)


if __name__ == "__main__":
    main()
