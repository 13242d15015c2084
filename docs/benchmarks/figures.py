#!/usr/bin/env python3
"""Writes the tables and plots of the README and the benchmarks from the recorded runs.

A page asks for a table with a line `<!-- runs: NAME... -->` and a later `<!-- end -->`.
Each NAME.tsv beside this script has a column of instances, one for coppice and one for
each peer, with the seconds, or "-" where it gave no right answer within the limit.
"""

import argparse
import csv
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from cactus import plot

FOLDER = Path(__file__).resolve().parent
PAGES = [FOLDER.parents[1] / "README.md", FOLDER.parent / "benchmarks.md"]
TABLE = re.compile(r"(<!-- runs: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)
PLOT = re.compile(r"\(benchmarks/([\w-]+)\.svg\)")
HEADER = (
    "| Instances | coppice solves | Peer | It solves | Ratio | Ratio from 1 s "
    "| Far behind |\n|---|---|---|---|---|---|---|\n"
)
TITLES = {
    "asp-solve": "everyday jobs for clasp",
    "maxsat": "MaxSAT instances",
    "sat": "formulas that are hard to decide",
    "decisions": "decision and MAP programs",
    "learning": "programs to learn",
    "mpe": "likeliest worlds of networks",
    "features": "feature models",
    "mc-2023": "projected competition formulas of 2023",
    "narrow": "formulas of width up to 24",
    "mc": "competition formulas",
    "wmc": "weighted competition formulas",
    "pmc": "projected ones",
    "pwmc": "projected and weighted ones",
    "answer-sets": "programs with too many answer sets to list",
    "problog": "ProbLog programs",
}

Times = list[float | None]


@dataclass
class Run:
    """The times of each solver on one suite, coppice first."""

    name: str
    solvers: dict[str, Times]

    @staticmethod
    def read(name: str) -> "Run":
        with (FOLDER / f"{name}.tsv").open(newline="", encoding="utf-8") as lines:
            _, *columns = zip(*csv.reader(lines, delimiter="\t"))
        solvers = {
            solver: [None if cell == "-" else float(cell) for cell in cells]
            for solver, *cells in columns
        }
        return Run(name, solvers)

    def rows(self) -> str:
        (_, ours), *peers = self.solvers.items()
        start = f"| {len(ours)} {TITLES[self.name]} | {len(solved(ours))} "
        lines = ""
        for peer, theirs in peers:
            lines += f"{start}| {peer} | {len(solved(theirs))} "
            lines += f"| {ratio(ours, theirs, 0)} | {ratio(ours, theirs, 1)} "
            lines += f"| {far_behind(ours, theirs)} |\n"
            start = "| | "
        return lines


def solved(times: Times) -> list[float]:
    return [seconds for seconds in times if seconds is not None]


def ratio(ours: Times, theirs: Times, least: float) -> str:
    """Their time over ours, where both finish and either takes so many seconds."""
    ratios = [b / a for a, b in zip(ours, theirs) if a and b and max(a, b) >= least]
    return f"{geometric_mean(ratios):.2f}" if ratios else "none"


def far_behind(ours: Times, theirs: Times) -> int:
    pairs = [(a, b) for a, b in zip(ours, theirs) if b is not None]
    return sum(a is None or a > 2 * b + 0.5 for a, b in pairs)


def filled(marks: re.Match[str]) -> str:
    rows = "".join(Run.read(name).rows() for name in marks[2].split())
    return f"{marks[1]}{HEADER}{rows}{marks[3]}"


def contents() -> dict[Path, str]:
    """What each page and each plot that a page shows should hold."""
    files = {page: TABLE.sub(filled, page.read_text("utf-8")) for page in PAGES}
    for name in PLOT.findall("".join(files.values())):
        files[FOLDER / f"{name}.svg"] = plot(name, Run.read(name).solvers) + "\n"
    return files


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--check", action="store_true", help="fail instead of writing")
    checks = parser.parse_args().check
    for path, text in contents().items():
        if not checks:
            path.write_text(text, "utf-8")
        elif not path.exists() or path.read_text("utf-8") != text:
            sys.exit(f"{path} does not match the recorded runs; run {sys.argv[0]}")
