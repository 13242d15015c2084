#!/usr/bin/env python3
"""Writes one of the generated benchmark instances to standard output.

    generate.py path 1000000 > path.cnf
    generate.py tree 309 --width 10 > tree.cnf
"""

import argparse
import random
from collections.abc import Callable

Clause = list[int]


def dimacs(variables: int, clauses: list[Clause], *directives: str) -> str:
    lines = [f"p cnf {variables} {len(clauses)}", *directives]
    return "\n".join(lines + [" ".join(map(str, [*clause, 0])) for clause in clauses])


def bags(size: int, width: int, dice: random.Random) -> list[list[int]]:
    """A random tree of bags, each with one new variable in place of an old one."""
    tree = [list(range(1, width + 2))]
    for variable in range(width + 2, size + 1):
        tree.append([*dice.sample(dice.choice(tree[-4:]), width), variable])
    return tree


def path(size: int, width: int, dice: random.Random) -> str:
    """The independent sets of a path."""
    return dimacs(size, [[-v, -v - 1] for v in range(1, size)])


def star(size: int, width: int, dice: random.Random) -> str:
    """The independent sets of a star."""
    return dimacs(size, [[-1, -v] for v in range(2, size + 1)])


def clause(size: int, width: int, dice: random.Random) -> str:
    """One long clause."""
    return dimacs(size, [list(range(1, size + 1))])


def cycle(size: int, width: int, dice: random.Random) -> str:
    """One positive cycle with a choice on it, in aspif."""
    rules = [f"1 0 1 {atom % size + 1} 0 1 {atom}" for atom in range(1, size + 1)]
    return "\n".join(["asp 1 0 0", "1 1 1 1 0 0", *rules, "0"])


def tree(size: int, width: int, dice: random.Random) -> str:
    """Two clauses of three literals in each bag."""
    clauses = [
        [dice.choice((v, -v)) for v in [bag[-1], *dice.sample(bag[:-1], 2)]]
        for bag in bags(size, width, dice)
        for _ in range(2)
    ]
    return dimacs(size, clauses)


def band(size: int, width: int, dice: random.Random) -> str:
    """Clauses of three literals that span at most the width: wide all along."""
    clauses = []
    for last in range(width + 1, size + 1):
        for first in (last - width, last - 1):
            inner = dice.randrange(last - width + 1, last - 1)
            clauses.append([dice.choice((v, -v)) for v in (first, inner, last)])
    return dimacs(size, clauses)


def core(size: int, width: int, dice: random.Random) -> str:
    """Random clauses of three literals, 1.6 for each variable: wide in one place."""
    clauses = [
        [dice.choice((v, -v)) for v in dice.sample(range(1, size + 1), 3)]
        for _ in range(size * 8 // 5)
    ]
    return dimacs(size, clauses)


def horn(size: int, width: int, dice: random.Random) -> str:
    """Two definite clauses in each bag, with hypotheses and manifestations."""
    clauses = [
        [head, *(-v for v in body)]
        for bag in bags(size, width, dice)
        for head, *body in (dice.sample(bag, 3), dice.sample(bag, 2))
    ]
    hypotheses = " ".join(map(str, range(1, size + 1, 2)))
    observed = " ".join(str(clause[0]) for clause in clauses[::120])
    return dimacs(
        size,
        clauses,
        f"c p hypotheses {hypotheses} 0",
        f"c p manifestations {observed} 0",
    )


FAMILIES: dict[str, Callable[[int, int, random.Random], str]] = {
    family.__name__: family
    for family in (path, star, clause, cycle, tree, band, core, horn)
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("family", choices=FAMILIES)
    parser.add_argument("size", type=int, help="variables or atoms")
    parser.add_argument("--width", type=int, default=6, help="for tree, band and horn")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    print(
        FAMILIES[options.family](
            options.size, options.width, random.Random(options.seed)
        )
    )
