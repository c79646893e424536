"""The chain rule for a whole run: slopes from node to node are written down, and changes then follow them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from interpreter.analysis.uncertainty.nodes import Floats, Mask, Nodes

T = TypeVar("T", bound=np.generic)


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
        while len(positions := out_of.positions(ready)):
            reached, counts = np.unique(edges.nodes[positions], return_counts=True)
            awaited[reached] -= counts
            yield (ready := reached[awaited[reached] == 0])


class _Grouped:
    """Where each node stands in an array of nodes."""

    def __init__(self, nodes: Nodes, count: int) -> None:
        self._order, self._lengths = np.argsort(nodes, kind="stable"), np.bincount(nodes, minlength=count)
        self._starts = np.cumsum(self._lengths) - self._lengths

    def positions(self, nodes: Nodes) -> Nodes:
        return self._order[_ranges(self._starts[nodes], self._lengths[nodes])]


class Changes:
    """How far each variable moves each node: a sparse matrix, whose rows are filled round by round."""

    def __init__(self, count: int) -> None:
        self.sizes: Floats = np.zeros(count)
        """For each node, its changes added in quadrature."""
        self._starts, self._lengths = np.zeros(count, np.int64), np.zeros(count, np.int64)
        self._variables, self._changes, self._used = np.empty(count, np.int64), np.empty(count), 0

    def of(self, node: int) -> dict[int, float]:
        """By the number of the variable."""
        row = slice(self._starts[node], self._starts[node] + self._lengths[node])
        return dict(zip(self._variables[row].tolist(), self._changes[row].tolist(), strict=True))

    def clear(self, node: int) -> None:
        self._lengths[node] = self.sizes[node] = 0

    def put(self, nodes: Nodes, variables: Nodes, changes: Floats) -> None:
        """Whole rows, each with its variables once and side by side."""
        start, stop = self._used, self._used + len(nodes)
        if stop > len(self._changes):
            self._variables, self._changes = _grown(self._variables, 2 * stop), _grown(self._changes, 2 * stop)
        self._variables[start:stop], self._changes[start:stop], self._used = variables, changes, stop
        firsts, lengths = _runs(nodes)
        rows = nodes[firsts]
        self._starts[rows], self._lengths[rows] = start + firsts, lengths
        self.sizes[rows] = np.hypot.reduceat(abs(changes), firsts)

    def follow(self, edges: Edges) -> None:
        """Fills the rows of their nodes from those of their operands."""
        edges = edges.at(self._lengths[edges.operands] > 0)
        # Most nodes have one operand that moves, on a slope of 1, and can have the very same row.
        _, counts = _runs(edges.nodes)
        is_copy = (counts.repeat(counts) == 1) & (edges.slopes == 1)
        for each in (self._starts, self._lengths, self.sizes):
            each[edges.nodes[is_copy]] = each[edges.operands[is_copy]]
        self._add_up(edges.at(~is_copy))

    def _add_up(self, edges: Edges) -> None:
        lengths = self._lengths[edges.operands]
        taken = _ranges(self._starts[edges.operands], lengths)
        nodes, variables, changes = edges.nodes.repeat(lengths), self._variables[taken], self._changes[taken]
        # What does not move stays put, even on an infinite slope.
        changes = np.where(changes == 0, 0.0, edges.slopes.repeat(lengths) * changes)
        pairs = nodes << 32 | variables
        order = np.argsort(pairs, kind="stable")
        firsts, _ = _runs(pairs[order])
        self.put(nodes[order[firsts]], variables[order[firsts]], np.add.reduceat(changes[order], firsts))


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
