"""The chain rule for a whole run: slopes from node to node are written down, and changes then follow them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from interpreter.analysis.uncertainty.nodes import Floats, Mask, Nodes

T = TypeVar("T", bound=np.generic)

_LONG_ROW, _MANY_TAKERS = 32, 12
"""From so many entries, and so many nodes that take it, a row is shared."""
_FIRST_SHARED = 1 << 31
"""Beyond the number of any variable."""


class Edges(NamedTuple):
    """Each node moves by the slope times what its operand does. A node has an edge for each operand."""

    nodes: Nodes
    operands: Nodes
    slopes: Floats

    def at(self, positions: Nodes | Mask) -> Edges:
        return Edges(self.nodes[positions], self.operands[positions], self.slopes[positions])


class Tape:
    def __init__(self, count: int) -> None:
        """The first `count` nodes are the caller's."""
        self.fixed = count
        """A node that never moves."""
        self.count = count + 1
        self._edges = [Edges(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0))]

    def new_nodes(self, count: int) -> Nodes:
        self.count += count
        return np.arange(self.count - count, self.count)

    def join(self, nodes: Nodes, operands: Nodes, slopes: ArrayLike = 1.0) -> None:
        self._edges.append(Edges(nodes, operands, np.full(len(nodes), slopes, np.float64)))

    def rounds(self) -> list[Edges]:
        """All the edges of a node stand together in one round, after those of its operands."""
        edges = Edges(*map(np.concatenate, zip(*self._edges, strict=True)))
        edges = edges.at((edges.slopes != 0) & (edges.operands != self.fixed))
        into = _Grouped(edges.nodes, self.count)
        return [edges.at(into.positions(nodes)) for nodes in self._levels(edges)]

    def _levels(self, edges: Edges) -> Iterator[Nodes]:
        """Kahn's method, for all the nodes that are ready at once."""
        out_of = _Grouped(edges.operands, self.count)
        awaited = np.bincount(edges.nodes, minlength=self.count)
        ready = np.flatnonzero(awaited == 0)
        positions = out_of.positions(ready)
        while len(positions):
            reached, counts = np.unique(edges.nodes[positions], return_counts=True)
            awaited[reached] -= counts
            ready = reached[awaited[reached] == 0]
            yield ready
            positions = out_of.positions(ready)


class _Grouped:
    """Where each node stands in an array of nodes."""

    def __init__(self, nodes: Nodes, count: int) -> None:
        self._order, self._lengths = np.argsort(nodes, kind="stable"), np.bincount(nodes, minlength=count)
        self._starts = np.cumsum(self._lengths) - self._lengths

    def positions(self, nodes: Nodes) -> Nodes:
        return self._order[_ranges(self._starts[nodes], self._lengths[nodes])]


class _Entries(NamedTuple):
    """Entries of the matrix of `Changes`."""

    nodes: Nodes
    variables: Nodes
    changes: Floats

    def at(self, positions: Nodes | Mask) -> _Entries:
        return _Entries(self.nodes[positions], self.variables[positions], self.changes[positions])

    def added_up(self) -> _Entries:
        """In the order of nodes and then of variables, with each pair of them once."""
        pairs = self.nodes << 32 | self.variables
        order = np.argsort(pairs, kind="stable")
        firsts, _ = _runs(pairs[order])
        return _Entries(
            self.nodes[order[firsts]], self.variables[order[firsts]], np.add.reduceat(self.changes[order], firsts)
        )


class Changes:
    """How far each variable moves each node: a sparse matrix, whose rows are filled round by round.

    A long row that many nodes take, such as that of a `sum(X)`, is a *shared row*. It is kept once, and the others
    hold it as one entry. Copied into each of them, it would make the matrix grow with the square of the lines.
    """

    def __init__(self, count: int) -> None:
        self.sizes: Floats = np.zeros(count)
        """For each node, its changes added in quadrature."""
        self._starts, self._lengths = np.zeros(count, np.int64), np.zeros(count, np.int64)
        self._variables, self._changes, self._used = np.empty(count, np.int64), np.empty(count), 0
        self._shared: list[_Entries] = []
        """The entry for the one at position n has the variable `_FIRST_SHARED + n`."""

    def of(self, node: int) -> dict[int, float]:
        """By the number of the variable."""
        row = self._written_out(self._rows(np.array([node])))
        return dict(zip(row.variables.tolist(), row.changes.tolist(), strict=True))

    def clear(self, node: int) -> None:
        self._lengths[node] = self.sizes[node] = 0

    def put(self, nodes: Nodes, variables: Nodes, changes: Floats) -> None:
        """Whole rows, each with its variables once and side by side."""
        start, stop = self._used, self._used + len(nodes)
        if stop > len(self._changes):
            room = stop + stop // 2
            self._variables, self._changes = _grown(self._variables, room), _grown(self._changes, room)
        self._variables[start:stop], self._changes[start:stop], self._used = variables, changes, stop
        firsts, lengths = _runs(nodes)
        rows = nodes[firsts]
        self._starts[rows], self._lengths[rows] = start + firsts, lengths
        self.sizes[rows] = np.hypot.reduceat(abs(changes), firsts)

    def follow(self, edges: Edges) -> None:
        """Fills the rows of their nodes from those of their operands."""
        edges = edges.at(self._lengths[edges.operands] > 0)
        long_rows, takers = np.unique(edges.operands[self._lengths[edges.operands] >= _LONG_ROW], return_counts=True)
        for node in long_rows[takers >= _MANY_TAKERS].tolist():
            self._share(node)
        # Most nodes have one operand that moves, on a slope of 1, and can have the very same row.
        _, counts = _runs(edges.nodes)
        is_copy = (counts.repeat(counts) == 1) & (edges.slopes == 1)
        for by_node in (self._starts, self._lengths, self.sizes):
            by_node[edges.nodes[is_copy]] = by_node[edges.operands[is_copy]]
        self._add_up(edges.at(~is_copy))

    def _rows(self, nodes: Nodes) -> _Entries:
        lengths = self._lengths[nodes]
        taken = _ranges(self._starts[nodes], lengths)
        return _Entries(nodes.repeat(lengths), self._variables[taken], self._changes[taken])

    def _share(self, node: int) -> None:
        size = self.sizes[node]
        self._shared.append(self._written_out(self._rows(np.array([node]))).added_up())
        self.put(np.array([node]), np.array([_FIRST_SHARED + len(self._shared) - 1]), np.ones(1))
        self.sizes[node] = size

    def _written_out(self, rows: _Entries) -> _Entries:
        """With the entries of the shared rows in the place of each entry that stands for one."""
        is_shared = rows.variables >= _FIRST_SHARED
        if not is_shared.any():
            return rows
        parts = [rows.at(~is_shared)]
        for node, variable, factor in zip(*rows.at(is_shared), strict=True):
            _, variables, changes = self._shared[variable - _FIRST_SHARED]
            parts.append(_Entries(np.full(len(variables), node), variables, _scaled(changes, factor)))
        return _Entries(*map(np.concatenate, zip(*parts, strict=True))).added_up()

    def _add_up(self, edges: Edges) -> None:
        lengths = self._lengths[edges.operands]
        _, variables, changes = self._rows(edges.operands)
        rows = _Entries(
            edges.nodes.repeat(lengths), variables, _scaled(changes, edges.slopes.repeat(lengths))
        ).added_up()
        is_shared = rows.variables >= _FIRST_SHARED
        if not is_shared.any():
            self.put(*rows)
            return
        # A row stays short if it holds one shared row, and that is much longer than the rest of it.
        firsts, counts = _runs(rows.nodes)
        lasts = np.maximum(rows.variables[firsts + counts - 1] - _FIRST_SHARED, 0)
        shared_lengths = np.array([len(row.nodes) for row in self._shared])[lasts]
        holds_one = np.add.reduceat(is_shared.astype(np.int64), firsts) == 1
        stays_short = (holds_one & (2 * counts < shared_lengths)).repeat(counts)
        self.put(*self._written_out(rows.at(~stays_short)))
        self._put_short(rows.at(stays_short))

    def _put_short(self, rows: _Entries) -> None:
        """Rows that end with the entry for a shared row. Their sizes are those that they have when written out."""
        self.put(*rows)
        firsts, counts = _runs(rows.nodes)
        lasts = firsts + counts - 1
        shared_of = rows.variables[lasts].repeat(counts) - _FIRST_SHARED
        # For each entry, what the shared row has for the same variable; and for each row, the shared row's square.
        also_shared, whole = np.zeros(len(shared_of)), np.zeros(len(shared_of))
        for position in np.unique(shared_of).tolist():
            shared, takes_it = self._shared[position], shared_of == position
            variables = rows.variables[takes_it]
            found = np.minimum(np.searchsorted(shared.variables, variables), len(shared.variables) - 1)
            also_shared[takes_it] = np.where(shared.variables[found] == variables, shared.changes[found], 0.0)
            whole[takes_it] = np.sum(shared.changes**2)
        factors = rows.changes[lasts]
        changes = rows.changes + _scaled(also_shared, factors.repeat(counts))
        rest = np.maximum(whole[lasts] - np.add.reduceat(also_shared**2, firsts), 0.0)
        changes[lasts] = _scaled(np.sqrt(rest), factors)
        self.sizes[rows.nodes[firsts]] = np.hypot.reduceat(abs(changes), firsts)


def _scaled(changes: Floats, slopes: ArrayLike) -> Floats:
    """What does not move stays put, even on an infinite slope."""
    return np.where(changes == 0, 0.0, np.multiply(slopes, changes))


def sources_of(nodes: list[int], rounds: list[Edges], count: int) -> Mask:
    """For each node, whether it is one of those or moves one."""
    found = np.zeros(count, np.bool_)
    found[nodes] = True
    for edges in reversed(rounds):
        found[edges.operands[found[edges.nodes]]] = True
    return found


def _ranges(starts: Nodes, lengths: Nodes) -> Nodes:
    """One after the other."""
    shifts: Nodes = (starts - (np.cumsum(lengths) - lengths)).repeat(lengths)
    return np.arange(len(shifts)) + shifts


def _runs(keys: Nodes) -> tuple[Nodes, Nodes]:
    """Where each run of equal keys starts, and how long it is."""
    is_bound = np.ones(len(keys) + 1, np.bool_)
    is_bound[1:-1] = keys[1:] != keys[:-1]
    bounds = np.flatnonzero(is_bound)
    return bounds[:-1], bounds[1:] - bounds[:-1]


def _grown(array: NDArray[T], size: int) -> NDArray[T]:
    grown = np.empty(size, array.dtype)
    grown[: len(array)] = array
    return grown
