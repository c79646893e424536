"""Starting the server, and the browser."""

from __future__ import annotations

import os
import secrets
import signal
import socket
import threading
import webbrowser
import zlib
from pathlib import Path
from urllib.parse import urlencode

import uvicorn

from dsl.text import phrase, printable
from gigagram.editor.analysis import Folder
from gigagram.editor.workbench.guard import LOOPBACK, Guard
from gigagram.editor.workbench.routes import application

_PORTS = range(20_000, 30_000)


def serve(path: Path, port: int | None, opens_browser: bool) -> None:
    """The folder, or the file with its folder, until Ctrl-C."""
    folder = (path if path.is_dir() else path.parent).resolve()
    fragment = "" if path.is_dir() else "#" + urlencode({"open": path.name})
    # Messages and reports then name files as a command run in the folder would.
    os.chdir(folder)
    # A browser that goes away in the middle of an answer must not end the server.
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_IGN)

    listener, token = _listen(folder, port), secrets.token_urlsafe(24)
    # Otherwise the body of each answer waits some 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    port = listener.getsockname()[1]
    address = f"http://{LOOPBACK}:{port}/{token}/{fragment}"
    print(printable(phrase("The workbench for {folder} is at", folder=folder)), f"  {address}", sep="\n")
    print(phrase("Leave this window open while you work. Ctrl-C stops it."), flush=True)
    if opens_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    guarded = Guard(application(Folder(Path()), token), port, token)
    config = uvicorn.Config(
        guarded, log_level="error", ws="none", lifespan="off", proxy_headers=False, timeout_graceful_shutdown=1
    )
    uvicorn.Server(config).run([listener])


def _listen(folder: Path, port: int | None) -> socket.socket:
    """A browser keeps unsaved text for each port, so a folder gets the same one as last time if that is free."""
    if port is not None:
        return socket.create_server((LOOPBACK, port))
    try:
        return socket.create_server((LOOPBACK, _PORTS[zlib.crc32(os.fsencode(folder)) % len(_PORTS)]))
    except OSError:
        return socket.create_server((LOOPBACK, 0))
