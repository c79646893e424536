"""The commands. Each imports what it needs when it runs: start-up time is felt on every save."""

import click

from gigagram.cli.auditing import audit
from gigagram.cli.authoring import list_, show, validate
from gigagram.cli.console import run_and_exit
from gigagram.cli.editing import edit, lsp
from gigagram.cli.evaluating import evaluate, inventory
from gigagram.cli.layouts import layout
from gigagram.cli.reviewing import diff, explain
from gigagram.cli.starting import freeze, new, template
from gigagram.cli.submitting import export, import_
from interpreter import VERSION


@click.group(
    commands=[
        edit,
        evaluate,
        inventory,
        explain,
        diff,
        audit,
        import_,
        export,
        freeze,
        template,
        list_,
        show,
        validate,
        new,
        layout,
        lsp,
    ]
)
@click.version_option(VERSION, message="gigagram %(version)s")
def gigagram() -> None:
    """IPCC inventory worksheets, checked and evaluated."""


def main() -> None:
    run_and_exit(gigagram, "gigagram")


def main_evaluate() -> None:
    run_and_exit(evaluate, "evaluate")
