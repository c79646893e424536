"""The flags that several commands share."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from dsl.text import encodable, phrase
from gigagram.cli.console import choose_language, tells_all
from interpreter.options import GWP_REPORTS, OPTIONS, Option, Options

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


def formats(*names: str, default: str | None = None, help_: str = "") -> Flag:
    explained = help_ or (f"{default} unless given." if default else "A table on a terminal, and CSV in a pipe.")
    return click.option("--format", "format_", type=click.Choice(names), default=default, help=explained)


def _language_flag(is_passed: bool) -> Flag:
    """A command that only gives messages need not be passed the code."""

    def chosen(_: click.Context, __: click.Parameter, code: str) -> str:
        choose_language(code)
        return code

    help_ = "The language of labels and messages: en, es, fr."
    return click.option(
        "--lang", metavar="CODE", default="en", is_eager=True, expose_value=is_passed, callback=chosen, help=help_
    )


def folders(flag: str, help_: str) -> Flag:
    return click.option(flag, metavar="DIR", type=Path, multiple=True, help=help_)


def potentials(help_: str) -> Flag:
    choice = click.Choice(GWP_REPORTS, case_sensitive=False)
    return click.option("--gwp", metavar="|".join(GWP_REPORTS), type=choice, help=help_)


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
language = _language_flag(is_passed=True)
message_language = _language_flag(is_passed=False)
one_sheet = click.option("--sheet", metavar="ID", help="One sheet of the inventory, in place of the summary.")


def options(*groups: str) -> Flag:
    """The flags of those groups in the table of options. The command gets them as one `Options`, named `options`."""
    chosen = [option for group in groups for option in OPTIONS.values() if option.group == group]

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def with_options(**values: Any) -> None:
            given = {option.name: values.pop(option.name) for option in chosen}
            command(**values, options=_read_options(given))

        decorated: Command = with_options
        for option in reversed(chosen):
            decorated = _flag_of(option)(decorated)
        return decorated

    return decorate


def _flag_of(option: Option) -> Flag:
    return click.option(
        option.flag,
        option.name,
        metavar=option.metavar or "|".join(option.choices) or None,
        type=None if option.least is None else click.IntRange(min=option.least),
        is_flag=option.is_switch or None,
        multiple=option.takes_several,
        callback=pairs if option.takes_pairs else None,
        help=option.help,
    )


def _read_options(values: dict[str, Any]) -> Options:
    context = click.get_current_context()
    given = {name for name in values if context.get_parameter_source(name) != ParameterSource.DEFAULT}
    read = Options()
    for name in sorted(given):
        try:
            read = read.updated({name: values[name]})
        except ValueError as fault:
            raise click.BadParameter(fault.args[0], param_hint=f"'{OPTIONS[name].flag}'") from None
    if given & {"draws", "seed"} and read.uncertainty != "montecarlo":
        raise click.UsageError(phrase("--draws and --seed go with --uncertainty montecarlo"))
    if "threshold" in given and not read.key_categories:
        raise click.UsageError(phrase("--threshold goes with --key-categories"))
    if read.key_level and not (read.key_categories or read.uncertainty):
        raise click.UsageError(phrase("--key-level goes with --key-categories or --uncertainty"))
    return read
