"""Where the commands start. It imports nothing before it can answer Ctrl-C without a traceback."""

import sys

_INTERRUPTED_STATUS = 130


def _start(command: str) -> None:
    try:
        from gigagram import cli

        run = cli.main if command == "gigagram" else cli.main_evaluate
        run()
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED_STATUS)


def main() -> None:
    _start("gigagram")


def main_evaluate() -> None:
    _start("evaluate")


if __name__ == "__main__":
    main()
