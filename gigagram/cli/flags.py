"""The flags that several commands share."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from dsl.text import ESTIMATES, encodable, phrase
from gigagram.cli.console import tells_all

if TYPE_CHECKING:
    from interpreter.binding import Options
    from interpreter.reading import Dialect
    from interpreter.running import Run

Command = Callable[..., None]
Flag = Callable[[Command], Command]

FORMATS = ("table", "csv", "json", "xlsx", "html")


def pairs(_: click.Context, __: click.Parameter, texts: Sequence[str]) -> dict[str, str]:
    """The callback of a `NAME=VALUE` flag."""
    split = [text.partition("=") for text in texts]
    found = {name.strip(): value.strip() for name, sign, value in split if sign and name.strip()}
    if len(found) < len(split):
        raise click.BadParameter(phrase("write NAME=VALUE, once for each name"))
    if any(encodable(text) != text for text in texts):
        raise click.BadParameter(phrase("this text is not in UTF-8; set the terminal to it"))
    return found


def _period(_: click.Context, __: click.Parameter, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    from interpreter.binding import parse_period

    try:
        return parse_period(text)
    except ValueError as fault:
        raise click.BadParameter(str(fault)) from None


def formats(*names: str, default: str | None = None, help_: str = "") -> Flag:
    explained = help_ or (f"{default} unless given." if default else "A table on a terminal, and CSV in a pipe.")
    return click.option("--format", "format_", type=click.Choice(names), default=default, help=explained)


def folders(flag: str, help_: str) -> Flag:
    return click.option(flag, metavar="DIR", type=Path, multiple=True, help=help_)


def potentials(help_: str) -> Flag:
    reports = ("SAR", "AR4", "AR5", "AR6")
    return click.option(
        "--gwp", metavar="|".join(reports), type=click.Choice(reports, case_sensitive=False), help=help_
    )


sheets = folders("--sheets", "A folder of your own sheets and factor tables.")
strict = click.option("--strict", is_flag=True, help="Make warnings errors.")
all_warnings = click.option(
    "--all-warnings",
    is_flag=True,
    expose_value=False,
    callback=lambda _, __, given: tells_all.set(given),
    help="Show every finding, not only the largest.",
)
output = click.option("-o", "--output", metavar="FILE", type=Path, help="Write here, in the format of the extension.")
bom = click.option("--bom", is_flag=True, help="Mark CSV as UTF-8, so that Excel shows its accents.")
language = click.option("--lang", metavar="CODE", default="en", help="The language of the labels: en, es, fr.")
one_sheet = click.option("--sheet", metavar="ID", help="One sheet of the inventory, in place of the summary.")
gwp = potentials("The warming potentials; AR5 unless inventory.yaml says.")
categories = click.option(
    "--categories", metavar="1996|crt", help="The codes of the summary; crt if a sheet with data has no others."
)


def _together(name: str, group: type[Any], *flags: Flag) -> Flag:
    """Flags that reach a command as one dataclass, under that name."""

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def gathered(**values: Any) -> None:
            own = {field.name: values.pop(field.name) for field in dataclasses.fields(group)}
            command(**values, **{name: group(**own)})

        decorated: Command = gathered
        for flag in reversed(flags):
            decorated = flag(decorated)
        return decorated

    return decorate


@dataclasses.dataclass(frozen=True)
class DialectFlags:
    encoding: str | None
    delimiter: str | None
    decimal: str | None
    tab: str | None

    @property
    def dialect(self) -> Dialect:
        from interpreter.reading import Dialect

        return Dialect(self.encoding, self.delimiter, self.decimal, self.tab)


_DIALECT = (
    click.option("--encoding", metavar="NAME", help="Of a text file, such as cp1252."),
    click.option("--delimiter", metavar="SIGN", help="Between cells: , ; or tab."),
    click.option("--decimal", type=click.Choice((".", ",")), help="The decimal sign."),
    click.option("--tab", metavar="NAME", help="The tab of a workbook to read."),
)
dialect = _together("dialect", DialectFlags, *_DIALECT)


@dataclasses.dataclass(frozen=True)
class DataFlags(DialectFlags):
    by: tuple[str, ...]
    ignore: tuple[str, ...]
    set: Mapping[str, str]
    estimate: str | None
    layout: str | None
    years: tuple[int, int] | None
    fill: tuple[str, ...]
    sheets: tuple[Path, ...]
    strict: bool

    @property
    def options(self) -> Options:
        from interpreter.binding import Options

        return Options(
            self.by,
            self.ignore,
            self.set,
            self.estimate,
            self.dialect,
            self.strict,
            years=self.years,
            fill=self.fill,
            layout=self.layout,
        )


data = _together(
    "reading",
    DataFlags,
    click.option("--by", metavar="COLUMN", multiple=True, help="One more column that tells cases apart."),
    click.option("--ignore", metavar="COLUMN", multiple=True, help="A column to pass over, by name or number."),
    click.option("--set", metavar="COLUMN=VALUE", multiple=True, callback=pairs, help="One value on every line."),
    click.option("--estimate", type=click.Choice(ESTIMATES), help="Which figure of a range to take."),
    click.option("--years", metavar="FIRST-LAST", callback=_period, help="Report these; earlier years only feed them."),
    click.option("--fill", metavar="INPUT", multiple=True, help="Interpolate it between the years that have it."),
    click.option("--layout", metavar="ID|FILE", help="The publisher's layout that the data comes in."),
    *_DIALECT,
    sheets,
    strict,
    all_warnings,
)


@dataclasses.dataclass(frozen=True)
class UncertaintyFlags:
    uncertainty: Any
    draws: int | None
    seed: int | None

    def __post_init__(self) -> None:
        if self.uncertainty != "montecarlo" and (self.draws, self.seed) != (None, None):
            raise click.UsageError(phrase("--draws and --seed go with --uncertainty montecarlo"))

    def analysed(
        self, run: Run, base_year: str | None = None, key_categories: bool = False, threshold: float | None = None
    ) -> Run:
        if not (self.uncertainty or key_categories or base_year):
            return run
        from interpreter.analysis import Analysis, analyse

        draws, seed = self.draws or Analysis.draws, self.seed or Analysis.seed
        threshold = Analysis.threshold if threshold is None else threshold
        return analyse(run, Analysis(self.uncertainty, draws, seed, base_year, key_categories, threshold))


uncertainty = _together(
    "analysis",
    UncertaintyFlags,
    click.option("--uncertainty", type=click.Choice(("propagation", "montecarlo")), help="By Approach 1, or 2."),
    click.option("--draws", metavar="N", type=click.IntRange(min=100), help="For montecarlo; 10,000 unless given."),
    click.option("--seed", metavar="S", type=click.IntRange(min=0), help="For montecarlo; 0 unless given."),
)
