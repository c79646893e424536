"""The page's files, and its questions under `api/`."""

from __future__ import annotations

import functools
import json
import logging
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from dsl.text import GigagramError
from gigagram.editor.analysis import Folder, Superseded, Worker
from gigagram.editor.workbench.answers import Answers
from gigagram.editor.workbench.files import Refusal

_STATIC = Path(__file__).with_name("static")
_TYPES = {".js": "text/javascript", ".css": "text/css"}
_AT_ONCE = ("stamps", "open", "tab", "colours")
"""These do not wait for an analysis that is under way."""
_IN_TURN = ("words", "contents", "catalogue", "choose", "create", "copy", "locate", "download")
_TOPICS = {"figures": "edit", "checks": "edit", "complete": "cursor", "hover": "cursor", "explain": "explain"}
"""A page's newer question on a topic cancels its older one."""


class _Page(StaticFiles):
    def file_response(self, full_path: Any, *arguments: Any, **settings: Any) -> Response:
        # Python takes these from the registry on Windows, where they are often wrong.
        response = super().file_response(full_path, *arguments, **settings)
        if kind := _TYPES.get(Path(full_path).suffix):
            response.headers["content-type"] = f"{kind}; charset=utf-8"
        return response


def application(folder: Folder, token: str) -> Starlette:
    answers, worker = Answers(folder), Worker()

    async def answer(question: str, asked: dict[str, Any]) -> Any:
        if question == "save":
            # With nothing awaited, no other save comes between the look at the file and its replacement.
            return answers.save(asked)
        if question not in (*_AT_ONCE, *_IN_TURN, *_TOPICS):
            raise Refusal("unknown", 404)
        job = functools.partial(getattr(answers, question), asked)
        if question in _AT_ONCE:
            return await run_in_threadpool(job)
        return await worker.run(job, (asked.get("page"), _TOPICS[question]) if question in _TOPICS else None)

    async def respond(request: Request) -> Response:
        try:
            found = await answer(request.path_params["question"], await request.json())
        except Refusal as refusal:
            return _json(refusal.content, refusal.status)
        except (Superseded, ClientDisconnect):
            return _json({"reason": "superseded"}, 202)
        except GigagramError as failure:
            fault = failure.diagnostics[-1]
            return _json({"reason": "fault", "message": f"{fault.message}; {fault.fix}".removesuffix("; ")}, 400)
        except OSError as failure:
            return _json({"reason": "fault", "message": failure.strerror or str(failure)}, 400)
        except Exception as failure:
            logging.getLogger(__name__).exception("Gigagram has a fault of its own")
            return _json({"reason": "fault", "message": f"{type(failure).__name__}: {failure}"}, 500)
        return Response(found, media_type="application/octet-stream") if isinstance(found, bytes) else _json(found)

    routes = [Route("/api/{question}", respond, methods=["POST"]), Mount("", _Page(directory=_STATIC, html=True))]
    return Starlette(routes=[Mount(f"/{token}", routes=routes)])


def _json(content: Any, status: int = 200) -> Response:
    return Response(json.dumps(content, separators=(",", ":")), status, media_type="application/json")
