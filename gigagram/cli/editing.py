"""The commands that edit with help: the workbench, and the language server."""

from __future__ import annotations

from pathlib import Path

import click

from dsl.text import phrase


@click.command()
@click.argument("path", metavar="[FILE_OR_FOLDER]", type=click.Path(path_type=Path), default=".")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.option("--port", type=click.IntRange(0, 65535), help="Listen on this port; 0 takes any free one.")
def edit(path: Path, no_browser: bool, port: int | None) -> None:
    """Open the workbench in a browser: sheets, data and figures side by side.

    It reads and writes only in the folder, which is the current one unless you name another, or a file in it.
    A folder that is not there yet is made.

    \b
    gigagram edit
    gigagram edit my-country
    """
    if not path.exists() and path.suffix:
        raise click.BadParameter(
            phrase("there is no file {path}; name its folder, and start it there", path=path), param_hint="FILE"
        )
    if not path.exists():
        path.mkdir()
        click.echo(phrase("Made the new folder {path}.", path=path), err=True)

    from gigagram.editor.workbench import serve

    serve(path, port, opens_browser=not no_browser)


@click.command()
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False, help="Some editors always pass this.")
def lsp() -> None:
    """Run the language server for an editor, on standard input and output."""
    from gigagram.editor.lsp import serve

    raise SystemExit(serve())
