#!/usr/bin/env python3
"""Races degopt against what a user would otherwise run, one program at a time.

Every time is the program's own, from the instance in memory to the answer. Exits with 1 if two
answers contradict each other or degopt fails.
"""
import argparse
import csv
import json
import math
import os
import re
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

ROOT = Path(__file__).resolve().parent.parent
READING_SECONDS = 60  # What a program may take beyond its time limit, to start and read its input.
RESOLUTION = 0.05  # highs.py prints tenths of a second, so no time counts as less than half of one.


@dataclass(frozen=True)
class Job:
    name: str
    host: str
    flags: list[str]
    reference: "Answer | None" = None

    def flag(self, name: str) -> str | None:
        return self.flags[self.flags.index(name) + 1] if name in self.flags else None


@dataclass(frozen=True)
class Answer:
    status: str
    value: float | None = None
    bound: float | None = None
    seconds: float | None = None
    methods: tuple[str, ...] = ()

    @property
    def proven(self) -> bool:
        return self.status in ("optimal", "infeasible")

    def cells(self) -> list[str]:
        numbers = ("-" if x is None else f"{x:.15g}" for x in (self.value, self.bound))
        return [self.status, *numbers, "-" if self.seconds is None else f"{self.seconds:.2f}"]


NOT_APPLICABLE = Answer("n/a")


def number(text: str | None) -> float | None:
    return None if text in (None, "", "-", "None") else float(text)


def options(description: str | None) -> argparse.ArgumentParser:
    """The options that say how to run degopt."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--degopt", default=shlex.quote(str(ROOT / "degopt")), metavar="COMMAND")
    parser.add_argument("--time-limit", type=float, default=10, metavar="SECONDS", help="default 10")
    parser.add_argument("--threads", default="2", help="default 2")
    parser.add_argument("--heap", metavar="SIZE", help="such as 2g; passed in DEGOPT_OPTS")
    parser.add_argument("--only", default="", metavar="REGEX", help="the jobs whose names match")
    parser.add_argument("--markdown", action="store_true", help="print Markdown instead of TSV")
    return parser


def print_row(cells: list[str], markdown: bool, header: bool = False) -> None:
    print("| " + " | ".join(cells) + " |" if markdown else "\t".join(cells), flush=True)
    if markdown and header:
        print("|---" * len(cells) + "|")


def run(command: list[str], seconds: float, **how) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, timeout=seconds, check=False, **how)


def failure(job: Job, done: subprocess.CompletedProcess[str]) -> Answer:
    print(f"{job.name}: exit {done.returncode}: {(done.stderr or done.stdout).strip()[-400:]}", file=sys.stderr)
    return Answer("error")


def degopt(job: Job, folder: Path, args: argparse.Namespace, java_options: str = "") -> Answer:
    program, *words = shlex.split(args.degopt)
    command = [os.path.abspath(program) if os.sep in program else program, *words, "solve", job.host, *job.flags,
               "--threads", args.threads, "--time-limit", str(args.time_limit), "--json", "--no-edges"]
    java = " ".join([os.environ.get("DEGOPT_OPTS", ""), f"-Xmx{args.heap}" if args.heap else "", java_options]).strip()
    try:
        # The launcher may have to build first.
        done = run(command, args.time_limit + 5 * READING_SECONDS, cwd=folder, env=os.environ | {"DEGOPT_OPTS": java})
        result = json.loads(done.stdout)
        return Answer(result["status"], result.get("value"), result.get("bound"), result["seconds"], tuple(result["methods"]))
    except subprocess.TimeoutExpired:
        print(f"{job.name}: degopt ran far past its time limit", file=sys.stderr)
        return Answer("error")
    except (json.JSONDecodeError, KeyError):
        return failure(job, done)


def steps_if_concave(line: str) -> set[int] | None:
    """The steps between the degrees of a table from instances.py, if gadget.cc is exact for it."""
    _, *numbers = map(int, line.split())
    degrees, values = numbers[::2], numbers[1::2]
    steps = {b - a for a, b in zip(degrees, degrees[1:])}
    gains = [b - a for a, b in zip(values, values[1:])]
    return steps if degrees and steps in (set(), {1}, {2}) and gains == sorted(gains, reverse=True) else None


class Peers:
    """Runs the peers where they lie. Each declines what it would answer wrongly."""

    def __init__(self, args: argparse.Namespace, inputs: Path, scratch: Path):
        self.folder, self.python, self.inputs = args.shared / "peers", [args.python, "-B"], inputs
        self.seconds = args.peer_time_limit or args.time_limit
        self.binary = scratch / "gadget"

    def answer(self, peer: str, job: Job) -> Answer:
        formulas = " ".join(job.flag(flag) or "" for flag in ("--f", "--g"))
        sets = " ".join(job.flag(flag) or "" for flag in ("--allow", "--allow-left", "--allow-right", "--edges"))
        if set(re.findall("[a-z]+", formulas)) - {"d", "h"} or re.search("[a-z]", sets):
            return NOT_APPLICABLE  # They know no ranks, named functions, odd or even.
        try:
            return self.gadget(job) if peer == "gadget" else self.highs(job)
        except subprocess.TimeoutExpired:
            return Answer("timeout")

    def script(self, name: str, *words: str) -> subprocess.CompletedProcess[str]:
        return run([*self.python, str(self.folder / name), *words], self.seconds + READING_SECONDS, cwd=self.inputs)

    def highs(self, job: Job) -> Answer:
        if not re.fullmatch(r"\d*(\.\.\d*)?", job.flag("--edges") or ""):
            return NOT_APPLICABLE  # It would fill the gaps between the counts.
        done = self.script("highs.py", str(self.seconds), job.host, *job.flags)
        if done.returncode:
            return failure(job, done)
        status, *numbers = done.stdout.splitlines()[-1].split("\t")
        return Answer(status, *map(number, numbers))

    def gadget(self, job: Job) -> Answer:
        count = job.flag("--edges")
        if ".hgr" in job.host or not (count is None or count.isdigit()):
            return NOT_APPLICABLE
        printed = self.script("instances.py", job.host, *job.flags)
        if printed.returncode:
            return failure(job, printed)
        head, *lines = printed.stdout.splitlines()
        _, size, unit = map(int, head.split())
        steps = [steps_if_concave(line) for line in set(lines[size:])]
        total = sum(max(abs(int(word)) for word in line.split()[2::2] or ["0"]) for line in lines)
        # It forces a match by a bonus of 2^40, which must outweigh all scores together.
        if None in steps or (count and {2} in steps) or total >= 2**38:
            return NOT_APPLICABLE
        if not self.binary.exists():
            subprocess.run(["g++", "-O2", "-std=c++17", self.folder / "gadget.cc", "-o", self.binary, "-llemon"], check=True)
        done = run([str(self.binary), *([count] if count else [])], self.seconds + 1, input=printed.stdout)
        if done.returncode:
            return failure(job, done)
        value, seconds = map(float, done.stdout.split())
        if value * unit < -total:  # Some bonus was missed.
            return Answer("infeasible", seconds=seconds)
        return Answer("optimal", value, value, seconds)


def read_jobs(table: Path, inputs: Path, args: argparse.Namespace) -> list[Job]:
    jobs = []
    for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE):
        name = row.get("job") or row["case"]
        if not re.search(args.only, name) or (args.kind and row["kind"] not in args.kind.split(",")):
            continue
        host = row.get("host") or name.rpartition(":")[0]
        generated = (inputs / host).exists()
        path = (inputs if generated else args.shared / "graphs") / host
        known = Answer("known", number(row.get("best_value")), number(row.get("best_bound")))
        # The last rank among the reviewers is 835 only for seed 1.
        flags = shlex.split(row["flags"].replace("r==835", "r==s"))
        jobs.append(Job(name, str(path) if path.exists() else host, flags, None if generated and args.seed != 1 else known))
    return jobs


def contradictions(job: Job, answers: dict[str, Answer]) -> list[str]:
    """Each value that beats a bound, by more than the six decimals of the peers."""
    sign = -1 if "--minimize" in job.flags else 1
    claims = answers | ({"the table": job.reference} if job.reference else {})
    found = []
    for finder, solution in claims.items():
        for prover, proof in claims.items():
            bound = -sign * math.inf if proof.status == "infeasible" else proof.bound
            if solution.value is None or bound is None:
                continue
            if sign * (solution.value - bound) > 2e-6 + 1e-13 * abs(solution.value):
                found.append(f"{job.name}: {finder} has the value {solution.value:.15g}, but {prover} has the bound {bound:.15g}")
    return found


def speedup(ours: Answer, peers: list[Answer]) -> float | None:
    """The time of the quicker peer over ours, where both have a proof."""
    times = [peer.seconds for peer in peers if peer.proven and peer.seconds is not None]
    if not times or not ours.proven or ours.seconds is None:
        return None
    return max(min(times), RESOLUTION) / max(ours.seconds, RESOLUTION)


def is_late(ours: Answer, peers: list[Answer], limit: float) -> bool:
    """A run with no proof is late only if the peer's time allows less than the limit."""
    taken = ours.seconds if ours.proven and ours.seconds is not None else limit
    return any(peer.proven and peer.seconds is not None and taken > 2 * peer.seconds + 1 for peer in peers)


def race(jobs: list[Job], peers: Peers, args: argparse.Namespace) -> int:
    names = ["degopt", *args.peers]
    columns = (column for name in names for column in (name, "value", "bound", "seconds"))
    print_row(["job", *columns, "speedup"], args.markdown, header=True)
    rows, speedups, faults = [], [], []
    for job in jobs:
        ours = degopt(job, peers.inputs, args)
        theirs = {peer: peers.answer(peer, job) for peer in args.peers}
        answers = {"degopt": ours} | theirs
        ratio = speedup(ours, list(theirs.values()))
        cells = (cell for answer in answers.values() for cell in answer.cells())
        print_row([job.name, *cells, "-" if ratio is None else f"{ratio:.2f}"], args.markdown)
        rows.append(answers)
        speedups += [ratio] if ratio else []
        faults += contradictions(job, answers) + ([f"{job.name}: degopt failed"] if ours.status == "error" else [])
    print()
    for name in names:
        tried = [row[name] for row in rows if row[name] != NOT_APPLICABLE]
        print(f"{name} proves {sum(answer.proven for answer in tried)} of {len(tried)}")
    lost = [job.name for job, row in zip(jobs, rows) if not row["degopt"].proven and any(a.proven for a in row.values())]
    if lost:
        print("only a peer proves", ", ".join(lost))
    late = [job.name for job, row in zip(jobs, rows) if is_late(row["degopt"], list(row.values())[1:], args.time_limit)]
    if late:
        print("no proof within twice a peer's time plus 1 s:", ", ".join(late))
    if speedups:
        print(f"geometric mean of the speedups: {geometric_mean(speedups):.2f}, over the {len(speedups)} that both prove")
    print("\n".join(f"!!! FAULT {fault}" for fault in faults) or "no disagreement")
    return 1 if faults else 0


def table_options(description: str | None) -> argparse.ArgumentParser:
    """Those options, and the ones that say which jobs to run."""
    parser = options(description)
    parser.add_argument("tables", nargs="*", type=Path, help="like jobs.tsv, the default, or cases.tsv")
    parser.add_argument("--kind", metavar="KIND,...", help="the jobs of these kinds")
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared", metavar="DIR", help="default ../shared")
    parser.add_argument("--inputs", type=Path, metavar="DIR", help="written by jobs/make.py; default: write them afresh")
    parser.add_argument("--seed", type=int, default=1, help="of the inputs; their references hold only for 1, the default")
    return parser


def prepare(parser: argparse.ArgumentParser, args: argparse.Namespace, scratch: Path) -> tuple[list[Job], Path]:
    """The jobs, and the folder of their inputs."""
    args.shared = args.shared.resolve()
    if not (args.shared / "peers").is_dir():
        parser.error(f"{args.shared} has no folder peers; give --shared")
    if args.inputs and not args.inputs.is_dir():
        parser.error(f"{args.inputs} is not a folder")
    inputs = (args.inputs or scratch).resolve()
    if not args.inputs:
        subprocess.run([sys.executable, args.shared / "jobs/make.py", inputs, str(args.seed)], check=True)
    jobs = [job for table in args.tables or [args.shared / "jobs.tsv"] for job in read_jobs(table, inputs, args)]
    if not jobs:
        parser.error("no job matches")
    return jobs, inputs


def main() -> int:
    parser = table_options(__doc__)
    parser.add_argument("--peers", nargs="*", choices=["gadget", "highs"], default=["gadget", "highs"])
    parser.add_argument("--peer-time-limit", type=float, metavar="SECONDS", help="default: the time limit")
    parser.add_argument("--python", default="/usr/bin/python3", help="a Python with SciPy, for the peers")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        jobs, inputs = prepare(parser, args, Path(scratch))
        return race(jobs, Peers(args, inputs, Path(scratch)), args)


if __name__ == "__main__":
    sys.exit(main())
