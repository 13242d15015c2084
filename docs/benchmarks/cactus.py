#!/usr/bin/env python3
"""Draws a cactus plot as SVG from a table of measured runs.

    cactus.py narrow.tsv --limit 60 > narrow.svg

The table has a header. Its first column names the instance; each other column is a
solver, with its seconds, or "-" where it gave no right answer within the limit.
"""

import argparse
import csv
import math
from html import escape
from pathlib import Path

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 640, 360, 60, 170, 40, 50
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555"]
FASTEST = 0.1


def solved_times(table: Path) -> tuple[int, dict[str, list[float]]]:
    """The number of instances, and each solver's times in ascending order."""
    with table.open(newline="", encoding="utf-8") as lines:
        header, *rows = csv.reader(lines, delimiter="\t")
    return len(rows), {
        solver: sorted(float(row[column]) for row in rows if row[column] != "-")
        for column, solver in enumerate(header)
        if column > 0
    }


def text(x: float, y: float, words: str, anchor: str, colour: str = "#222") -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{colour}">{escape(words)}</text>'


def plot(table: Path, limit: float) -> str:
    instances, times = solved_times(table)
    right, bottom = WIDTH - RIGHT, HEIGHT - BOTTOM

    def x(solved: int) -> float:
        return LEFT + (right - LEFT) * solved / instances

    def y(seconds: float) -> float:
        share = math.log(max(seconds, FASTEST) / FASTEST, limit / FASTEST)
        return bottom - (bottom - TOP) * share

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}"'
        ' font-family="sans-serif" font-size="13">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
        text(LEFT, 22, f"{table.stem}: seconds for each instance, sorted", "start"),
        text(x(instances) / 2 + LEFT / 2, HEIGHT - 10, "instances solved", "middle"),
    ]
    for tick in [t for t in (0.1, 0.3, 1, 3, 10, 30) if t < limit] + [limit]:
        parts.append(f'<path d="M{LEFT} {y(tick):.1f}H{right}" stroke="#ddd"/>')
        parts.append(text(LEFT - 8, y(tick) + 4, f"{tick:g} s", "end"))
    for solved in range(0, instances + 1, 5 if instances <= 50 else 10):
        parts.append(text(x(solved), bottom + 18, str(solved), "middle"))
    for number, (solver, seconds) in enumerate(times.items()):
        colour = COLOURS[number % len(COLOURS)]
        points = " ".join(f"{x(n):.1f},{y(s):.1f}" for n, s in enumerate(seconds, 1))
        parts.append(
            f'<polyline points="{points}" fill="none" stroke="{colour}"'
            ' stroke-width="2"/>'
        )
        label = f"{solver}: {len(seconds)} of {instances}"
        parts.append(text(right + 8, TOP + 14 + 20 * number, label, "start", colour))
    return "\n".join([*parts, "</svg>"])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("table", type=Path)
    parser.add_argument("--limit", type=float, default=10, help="seconds for each run")
    options = parser.parse_args()
    print(plot(options.table, options.limit))
