"""The Excel back end: one cell's formula, with the evaluator's rules for notation keys.

It reads `IF(there are numbers, the arithmetic, the keys)`. A key is text, a defaulted zero is an empty input,
and a result that lacks an input is #N/A, so that no total can pass over it.
"""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, Protocol

from dsl.model import FUNCTIONS, Call, Constant, Formula, Keys, Name, Number, spell, spell_keys
from interpreter.tracing import Cell, Tabled
from interpreter.writing.workbook.notation import has_no_keys, union
from interpreter.writing.workbook.xlsx import Address, ranges, runs

_FEW = 3
"""So many neighbours are named one by one when keys are looked for."""


class Operand(NamedTuple):
    address: Address
    state: Literal["computed", "required", "optional", "absent"]
    """An optional input is zero when empty. An absent cell is empty now, since only keys depend on it."""
    idle: bool = False
    """Whether it is a defaulted zero, or would be if keys gave way to numbers."""
    mark: Address | None = None
    """For an idle cell that shows its 0: another that holds 1 while it is a defaulted zero."""


class Sources(Protocol):
    def operand(self, cell: Cell) -> Operand | Formula:
        """The cell, or what stands in its place."""

    def factor(self, node: Tabled | Constant) -> Address: ...


@dataclass(frozen=True)
class Reference(Formula):
    """It stands in a slot of a recipe, once the cell for that slot is known."""

    cell: Cell


@dataclass(frozen=True)
class Filled(Formula):
    """Whether that cell holds anything."""

    address: Address


@dataclass(frozen=True)
class CellContent(Formula):
    """What a cell holds, with nothing standing in for it."""

    operand: Operand


@dataclass(frozen=True)
class Term:
    """Part of a formula. It is a number when its `numbers` are, and its `conditions` hold."""

    arithmetic: Formula
    """Operators, over leaves that are Excel's text."""
    numbers: tuple[Address, ...] = ()
    conditions: tuple[str, ...] = ()
    texts: tuple[Address | str, ...] = ()
    """Where its keys are. None of them holds a key while it is a number."""
    zero: str = ""
    """If it has no keys: the condition for being a defaulted zero."""
    idle: bool = False
    keys: str = ""
    """A shorter way to its keys, for when it is known to be no number."""


@dataclass(frozen=True)
class _Addend:
    """Part of a sum. It counts if one of its `cells` has a given number, or one of its `tests` holds."""

    arithmetic: Formula
    """0 where it has keys."""
    cells: tuple[Operand, ...] = ()
    tests: tuple[str, ...] = ()
    texts: tuple[Address | str, ...] = ()
    may_be_zero: bool = False
    idle: bool = False


ABSENT = Keys(0)
"""A factor or link that found nothing."""


def numeral(value: float) -> Formula:
    return Name(repr(value + 0.0).removesuffix(".0").upper())


def _is_nonzero_numeral(arithmetic: Formula) -> bool:
    return re.fullmatch(r"-?(?=.*[1-9])[\d.]+(E[-+]?\d+)?", spell(arithmetic)) is not None


def _call(function: str, *arguments: str) -> str:
    return f"{function}({','.join(arguments)})"


def joined(function: Literal["AND", "OR"], conditions: Iterable[str]) -> str:
    parts = list(dict.fromkeys(filter(None, conditions)))
    return _call(function, *parts) if len(parts) > 1 else "".join(parts)


class Compiler:
    """Turns our formulas into those of Excel, for cells on the tab `here`."""

    def __init__(self, sources: Sources, here: str) -> None:
        self._sources, self._here = sources, here
        # Line after line has the same terms in a `sum(X)`.
        self._sums = functools.lru_cache(maxsize=64)(self._added)

    def formula(self, term: Term, empty_when_zero: bool = False) -> str:
        arithmetic, holds = spell(term.arithmetic), self._holds(term)
        if empty_when_zero:
            arithmetic = _call("IF", term.zero, '""', arithmetic)
        elif term.keys == arithmetic:
            return arithmetic
        elif len(term.texts) == 1 and [arithmetic] == self._names(term.texts):
            return _call("IF", f'{arithmetic}=""', "NA()", arithmetic)
        return _call("IF", holds, arithmetic, term.keys or union(self._names(term.texts))) if holds else arithmetic

    def term(self, node: Formula) -> Term:
        match node:
            case Number(value):
                return Term(numeral(value))
            case Keys(flags):
                text = f'"{spell_keys(flags)}"'
                return Term(Name("NA()"), conditions=("FALSE",), texts=(text,))
            case Tabled(value=value) if value.number is None:
                return self.term(Keys(value.flags))
            case Tabled() | Constant():
                factor = Name(self._sources.factor(node).name(self._here))
                ratio = node.entry.ratio if isinstance(node, Tabled) else 1
                return Term(factor if ratio == 1 else Call("*", (factor, numeral(float(ratio)))))
            case Filled(address):
                return Term(Name(f"NOT(ISBLANK({address.name(self._here)}))"))
            case CellContent(operand):
                return self._cell(operand)
            case Reference(cell):
                found = self._sources.operand(cell)
                return self._cell(found) if isinstance(found, Operand) else self.term(found)
            case Call("+"):
                return self._sum(self._addend(node))
            case Call("if", operands):
                return self._choice(*map(self.term, operands))
        assert isinstance(node, Call)
        return self._applied(node.function, [self.term(operand) for operand in node.operands])

    def _cell(self, operand: Operand) -> Term:
        address, name = operand.address, operand.address.name(self._here)
        if operand.state == "optional":
            return Term(Name(f"N({name})"), (), (f'T({name})=""',), (address,), f'{name}=""', operand.idle)
        zero = f"{operand.mark.name(self._here)}=1" if operand.mark else ""
        keys = name if operand.state == "computed" else ""
        return Term(Name(name), (address,), (), (address,), zero, operand.idle, keys)

    def _applied(self, function: str, parts: Sequence[Term]) -> Term:
        """Keys in it make it their union. A defaulted zero stays one while it is only scaled."""
        arithmetic: Formula = Call(function, tuple(part.arithmetic for part in parts))
        name = FUNCTIONS[function].excel
        if name:
            digits = ["0"] if function == "round" and len(parts) == 1 else []
            operands = [*(spell(part.arithmetic) for part in parts), *digits]
            arithmetic = Name(name.format(*operands) if "{}" in name else _call(name, *operands))
        elif function == "^" and not any(_is_nonzero_numeral(part.arithmetic) for part in parts):
            # Excel has no value for 0^0, which the evaluator takes as 1.
            arithmetic = Name(_call("IF", f"{spell(parts[1].arithmetic)}=0", "1", spell(arithmetic)))
        scaled = {"*": parts, "/": parts[:1], "-": parts}.get(function, ())
        keyed = [part for part in parts if part.texts]
        return Term(
            arithmetic,
            tuple(dict.fromkeys(address for part in parts for address in part.numbers)),
            tuple(condition for part in parts for condition in part.conditions),
            tuple(dict.fromkeys(text for part in parts for text in part.texts)),
            joined("OR", (part.zero for part in scaled)),
            any(part.idle for part in scaled),
            keyed[0].keys if len(keyed) == 1 else "",
        )

    def _choice(self, condition: Term, yes: Term, no: Term) -> Term:
        test, decided = spell(condition.arithmetic), self._holds(condition)

        def either(parts: Sequence[str], blank: str, undecided: str) -> str:
            chosen = _call("IF", test, *(part or blank for part in parts)) if any(parts) else blank
            return _call("IF", decided, chosen, undecided) if decided else chosen

        def keys_text(*terms: Term) -> str:
            return "&".join(self._texts([text for term in terms for text in term.texts]))

        texts: tuple[Address | str, ...] = condition.texts
        conditions = condition.conditions
        if yes.texts or no.texts:
            conditions += (either([self._holds(yes), self._holds(no)], "TRUE", "FALSE"),)
            texts = (either([keys_text(yes), keys_text(no)], '""', keys_text(condition, yes, no)),)
        return Term(
            Name(_call("IF", test, spell(yes.arithmetic), spell(no.arithmetic))),
            condition.numbers,
            conditions,
            texts,
            either([yes.zero, no.zero], "FALSE", "FALSE") if yes.zero or no.zero else "",
            yes.idle or no.idle,
        )

    # Sums

    def _sum(self, whole: _Addend) -> Term:
        """A number if any term counts; else the keys; else a defaulted zero."""
        if "TRUE" in whole.tests:
            return Term(whole.arithmetic)
        addresses = [cell.address for cell in whole.cells]
        marks = [cell.mark for cell in whole.cells if cell.mark]
        zeros = self._over("SUM", marks) if marks else "0"
        counts = joined("OR", [f"{self._over('COUNT', addresses)}>{zeros}" if addresses else "", *whole.tests])
        in_ranges = {address for run in runs(addresses) if len(run) > _FEW for address in run}
        many = ranges(in_ranges, self._here)
        few = list(dict.fromkeys([*(address for address in addresses if address not in in_ranges), *whole.texts]))
        keys, text = union(self._names(few), many), "&".join(self._texts(few))
        keyless = [f'{text}=""' if few else "", *map(has_no_keys, many)]
        holds = joined("OR", [counts, joined("AND", keyless)]) if whole.may_be_zero else counts
        return Term(
            whole.arithmetic,
            conditions=(holds,),
            texts=(_call("IF", holds, '""', keys if many else text),),
            zero=f"NOT({counts})" if whole.may_be_zero else "",
            idle=whole.idle,
            keys=keys,
        )

    def _addend(self, node: Formula) -> _Addend:
        match node:
            case Call("+", operands):
                return self._sums(operands)
            case Call("-", (operand,)) | Call("*" | "/", (Reference() as operand, Number())):
                inner = self._addend(operand)
                return replace(inner, arithmetic=self._scaled(node, inner.arithmetic))
            case Reference(cell):
                found = self._sources.operand(cell)
                if isinstance(found, Operand) and found.state != "absent":
                    arithmetic = Name(f"N({found.address.name(self._here)})")
                    may_be_zero = found.idle or found.state == "optional"
                    return _Addend(arithmetic, (found,), may_be_zero=may_be_zero, idle=found.idle)
        term = self.term(node)
        if not term.texts:
            return _Addend(term.arithmetic, tests=("TRUE",))
        text = "&".join(self._texts(term.texts))
        lacking = _call("IF", f'{text}=""', "NA()", "0")
        arithmetic = Name(_call("IF", self._holds(term), spell(term.arithmetic), lacking))
        counts = joined("AND", [f'{text}=""', term.zero and f"NOT({term.zero})"])
        return _Addend(arithmetic, (), (counts,), term.texts, bool(term.zero), term.idle)

    def _added(self, operands: Sequence[Formula]) -> _Addend:
        parts = [self._addend(operand) for operand in operands]
        cells = tuple(dict.fromkeys(cell for part in parts for cell in part.cells))
        arithmetic: Formula = Call("+", tuple(part.arithmetic for part in parts))
        own = [part.cells[0] for part in parts if len(part.cells) == 1]
        required = [cell.address for cell in dict.fromkeys(own) if cell.state == "required"]
        if len({(cell.address.tab, cell.address.row) for cell in own}) > 1:
            arithmetic = self._by_ranges(operands, parts)
        elif required:
            lacks = f"{self._over('COUNTA', required)}<{len(required)}"
            arithmetic = Name(_call("IF", lacks, "NA()", spell(arithmetic)))
        return _Addend(
            arithmetic,
            cells,
            tuple(test for part in parts for test in part.tests),
            tuple(text for part in parts for text in part.texts),
            all(part.may_be_zero for part in parts),
            all(part.idle for part in parts),
        )

    def _by_ranges(self, operands: Sequence[Formula], parts: Sequence[_Addend]) -> Formula:
        """One SUM for all the cells that are converted alike."""
        alike: dict[Formula, list[Address]] = defaultdict(list)
        others = []
        for operand, part in zip(operands, parts, strict=True):
            match operand:
                case Reference() if len(part.cells) == 1:
                    alike[ABSENT].append(part.cells[0].address)
                case Call("*" | "/" as function, (Reference(), Number() as scale)) if len(part.cells) == 1:
                    alike[Call(function, (ABSENT, scale))].append(part.cells[0].address)
                case _:
                    others.append(part.arithmetic)
        terms = (*(self._scaled(how, Name(self._over("SUM", cells))) for how, cells in alike.items()), *others)
        return Call("+", terms) if len(terms) > 1 else terms[0]

    def _scaled(self, how: Formula, arithmetic: Formula) -> Formula:
        """`how`, with the arithmetic in place of its first operand."""
        if not isinstance(how, Call):
            return arithmetic
        return Call(how.function, (arithmetic, *(self.term(operand).arithmetic for operand in how.operands[1:])))

    # Excel's text

    def _holds(self, term: Term) -> str:
        count = len(term.numbers)
        numbers = f"{self._over('COUNT', term.numbers)}={count}" if count > 1 else ""
        numbers = self._over("ISNUMBER", term.numbers) if count == 1 else numbers
        return joined("AND", [numbers, *term.conditions])

    def _over(self, function: str, addresses: Iterable[Address]) -> str:
        return _call(function, *ranges(addresses, self._here))

    def _names(self, texts: Iterable[Address | str]) -> list[str]:
        return [text if isinstance(text, str) else text.name(self._here) for text in texts]

    def _texts(self, texts: Iterable[Address | str]) -> list[str]:
        """Each is empty where its cell is a number."""
        return [text if isinstance(text, str) else f"T({text.name(self._here)})" for text in dict.fromkeys(texts)]
