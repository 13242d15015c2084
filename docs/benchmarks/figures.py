#!/usr/bin/env python3
"""Writes the tables and plots of the README and the benchmarks from the recorded runs.

A page asks for a comparison with a line `<!-- runs: NAME... -->` and a later
`<!-- end -->`. Each NAME.tsv beside this script has a column of instances, two for
coppice, on two threads and on one, and one for each peer. A cell holds the seconds, or
"-" where there was no right answer within the limit. `<!-- table: NAME -->` asks for
another file as it stands.
"""

import argparse
import csv
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from cactus import plot

FOLDER = Path(__file__).resolve().parent
PAGES = [FOLDER.parents[1] / "README.md", FOLDER.parent / "benchmarks.md"]
TABLE = re.compile(r"(<!-- (runs|table): (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)
PLOT = re.compile(r"\(benchmarks/([\w-]+)\.svg\)")
HEADER = "Instances,coppice solves,Peer,It solves,Ratio,Ratio from 1 s,Far behind"
TITLES = {
    "asp-solve": "everyday jobs for clasp",
    "maxsat": "MaxSAT instances",
    "sat": "formulas that are hard to decide †",
    "decisions": "decision programs †",
    "learning": "programs to learn †",
    "mpe": "likeliest worlds of networks",
    "features": "feature models",
    "mc-2023": "projected competition formulas of 2023",
    "narrow": "formulas of width up to 24",
    "mc": "competition formulas",
    "wmc": "weighted competition formulas",
    "pmc": "projected competition formulas",
    "pwmc": "projected and weighted competition formulas",
    "answer-sets": "programs with too many answer sets to list",
    "problog": "ProbLog programs",
}

Times = list[float | None]


def recorded(name: str) -> list[list[str]]:
    with (FOLDER / f"{name}.tsv").open(newline="", encoding="utf-8") as lines:
        return list(csv.reader(lines, delimiter="\t"))


@dataclass
class Run:
    """The times of each solver on one suite: coppice, on one thread, and the peers."""

    name: str
    solvers: dict[str, Times]

    @staticmethod
    def read(name: str) -> "Run":
        _, *columns = zip(*recorded(name))
        solvers = {
            solver: [None if cell == "-" else float(cell) for cell in cells]
            for solver, *cells in columns
        }
        return Run(name, solvers)

    def rows(self) -> list[list[str]]:
        (_, two), (_, one), *peers = self.solvers.items()

        def both(figure: Callable[[Times], object]) -> str:
            return f"{figure(two)} ({figure(one)})"

        start = [f"{len(two)} {TITLES[self.name]}", both(solved)]
        rows = []
        for peer, theirs in peers:
            figures = [
                both(lambda ours: ratio(ours, theirs, 0)),
                both(lambda ours: ratio(ours, theirs, 1)),
                both(lambda ours: far_behind(ours, theirs)),
            ]
            rows.append([*start, peer, str(solved(theirs)), *figures])
            start = ["", ""]
        return rows


def solved(times: Times) -> int:
    return sum(seconds is not None for seconds in times)


def ratio(ours: Times, theirs: Times, least: float) -> str:
    """Their time over ours, where both finish and either takes so many seconds."""
    ratios = [b / a for a, b in zip(ours, theirs) if a and b and max(a, b) >= least]
    return f"{geometric_mean(ratios):.2f}" if ratios else "none"


def far_behind(ours: Times, theirs: Times) -> int:
    pairs = [(a, b) for a, b in zip(ours, theirs) if b is not None]
    return sum(a is None or a > 2 * b + 0.5 for a, b in pairs)


def markdown(header: list[str], *rows: list[str]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    escaped = [[cell.replace("|", "\\|") for cell in line] for line in lines]
    return "".join(f"| {' | '.join(line)} |\n" for line in escaped)


def filled(marks: re.Match[str]) -> str:
    opening, kind, names, closing = marks.groups()
    if kind == "table":
        return opening + markdown(*recorded(names)) + closing
    rows = [row for name in names.split() for row in Run.read(name).rows()]
    return opening + markdown(HEADER.split(","), *rows) + closing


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
