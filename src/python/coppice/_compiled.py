"""The compiled problem and its questions."""

from __future__ import annotations

import os
import random
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from coppice import _numbers
from coppice._atoms import Answer, Atom, Atoms, Literal
from coppice._errors import Unsatisfiable
from coppice._numbers import Weight
from coppice._server import Server
from coppice._sources import File, Loaded, Source

# The keys are literals. A mapping's type of keys must match exactly, hence Any.
Weights = Mapping[Any, Weight]
Costs = Mapping[Any, int]


def compile(
    source: Source | None = None,
    *,
    text: str | None = None,
    variables: int = 0,
    project: bool = False,
    optimal: bool = False,
    symbols: bool = True,
    arguments: Sequence[str] = (),
    memory: int | None = None,
    timeout: float | None = None,
    server: Server | None = None,
) -> Compiled:
    """Compiles a formula or a program, or loads a stored circuit.

    source: a path, several paths, a list of clauses, or a ``clingo.Control``. Of a
        control that ``observe`` has not seen, the base part is ground now. Its
        propagators and solving options play no part.
    text: the content of a file, or more rules for a program in files.
    variables: for clauses, their number if it is above the highest that occurs.
    project: tell answer sets apart only by the projected, or else the shown, atoms.
    optimal: keep only the answers of least costs.
    symbols: give a program's atoms as clingo's symbols, if clingo is installed.
    arguments: further options of ``coppice compile``, such as ``["-c", "n=5"]``.
    memory: bytes for compiling; if they do not suffice, each question solves again.
    """
    options = ["--project"] * project + ["--opt-mode=optN"] * optimal
    loaded = Loaded(
        source,
        text,
        arguments if isinstance(arguments, str) else [*options, *arguments],
        server,
        variables,
        memory=memory,
        time_limit=timeout,
    )
    return Compiled(loaded, Atoms(loaded.description, symbols), [])


class Compiled:
    """The answers of a problem that meet some assumptions. Immutable.

    Each question takes a timeout in seconds, and Ctrl-C cancels it. Weights are by
    literal: one that is not given keeps the weight of the input, or 1.
    """

    def __init__(self, loaded: Loaded, atoms: Atoms, assumed: list[Any]) -> None:
        """Use ``coppice.compile``."""
        self._loaded = loaded
        self._atoms = atoms
        self._assumed = assumed

    @property
    def atoms(self) -> list[Atom]:
        """All atoms; the variables of a formula go by their names, if they have any."""
        return list(self._atoms.literals)

    @property
    def has_circuit(self) -> bool:
        """False if the circuit did not fit, so that each question solves again."""
        return bool(self._loaded.description["circuit"])

    def assuming(self, *literals: Literal) -> Compiled:
        """Only the answers in which these hold too. The next question checks them."""
        assumed = [*self._assumed, *map(self._atoms.encode, literals)]
        return Compiled(self._loaded, self._atoms, assumed)

    def _ask(self, op: str, timeout: float | None, **fields: Any) -> Any:
        return self._loaded.ask(op, assume=self._assumed, time_limit=timeout, **fields)

    def satisfiable(self, *, timeout: float | None = None) -> bool:
        """Whether there is an answer."""
        return bool(self._ask("satisfiable", timeout))

    def count(self, *, timeout: float | None = None) -> int:
        """The number of answers."""
        return _numbers.integer(self._ask("count", timeout))

    def counts(self, *, timeout: float | None = None) -> dict[Atom, int]:
        """For each atom, the number of answers in which it is true."""
        result = self._ask("counts", timeout)
        total = _numbers.integer(result["count"])
        counts = {}
        for atom, literal in self._atoms.literals.items():
            count = _numbers.integer(result["variables"][str(abs(literal))])
            counts[atom] = count if literal > 0 else total - count
        return counts

    def forced(self, *, timeout: float | None = None) -> dict[Atom, bool]:
        """The atoms that have one value in all answers. Raises Unsatisfiable."""
        result = self._ask("forced", timeout)
        if result is None:
            raise Unsatisfiable("there is no answer under these assumptions")
        holding = set(result)
        return {
            atom: literal in holding
            for atom, literal in self._atoms.literals.items()
            if literal in holding or -literal in holding
        }

    def core(self, *, timeout: float | None = None) -> set[Atom]:
        """The atoms that are true in every answer: the cautious consequences."""
        return {atom for atom, true in self.forced(timeout=timeout).items() if true}

    def dead(self, *, timeout: float | None = None) -> set[Atom]:
        """The atoms that are true in no answer."""
        return {atom for atom, true in self.forced(timeout=timeout).items() if not true}

    def brave(self, *, timeout: float | None = None) -> set[Atom]:
        """The atoms that are true in some answer."""
        return set(self.atoms) - self.dead(timeout=timeout)

    cautious = core

    def _weights(self, weights: Weights | None) -> list[Any]:
        return [
            [self._atoms.encode(literal), _numbers.weight(weight)]
            for literal, weight in (weights or {}).items()
        ]

    def weighted_count(
        self, weights: Weights | None = None, *, timeout: float | None = None
    ) -> Fraction:
        """The exact sum of the answers' weights, each the product of its literals'."""
        pairs = self._weights(weights)
        total = self._ask("weighted_count", timeout, weights=pairs, exact=True)
        return _numbers.fraction(total)

    def probabilities(
        self,
        weights: Weights | None = None,
        *,
        exact: bool = False,
        timeout: float | None = None,
    ) -> dict[Atom, float | Fraction]:
        """For each atom, the share of the total weight that its answers have."""
        pairs = self._weights(weights)
        shares = self._ask("probabilities", timeout, weights=pairs, exact=exact)
        return {
            self._atoms.atom(key): _numbers.probability(share, exact)
            for key, share in shares.items()
        }

    def sample(
        self,
        size: int = 1,
        weights: Weights | None = None,
        *,
        seed: int | None = None,
        timeout: float | None = None,
    ) -> list[Answer]:
        """Independent draws by weight; none if no answer has one.

        Without a seed, one is taken from Python's ``random``.
        """
        seed = random.getrandbits(63) if seed is None else seed
        pairs = self._weights(weights)
        return self._answers("sample", timeout, size=size, weights=pairs, seed=seed)

    def page(
        self, offset: int = 0, size: int = 10, *, timeout: float | None = None
    ) -> list[Answer]:
        """So many answers from an offset on, in a fixed order."""
        return self._answers("page", timeout, offset=_numbers.digits(offset), size=size)

    def best(
        self,
        size: int = 1,
        costs: Costs | Sequence[Costs] | None = None,
        *,
        timeout: float | None = None,
    ) -> list[Answer]:
        """The cheapest answers, in order, under the input's costs or under new ones.

        These are by literal; a list of them are levels, the most important first.
        """
        if costs is None:
            return self._answers("best", timeout, size=size)
        levels = [
            [[self._atoms.encode(each), str(cost)] for each, cost in level.items()]
            for level in ([costs] if isinstance(costs, Mapping) else costs)
        ]
        return self._answers("best", timeout, size=size, costs=levels)

    def _answers(self, op: str, timeout: float | None, **fields: Any) -> list[Answer]:
        return [self._atoms.answer(each) for each in self._ask(op, timeout, **fields)]

    def save(self, file: File) -> None:
        """Stores the circuit under the assumptions, for compile and the commands."""
        self._ask("save", None, file=os.path.abspath(file))
