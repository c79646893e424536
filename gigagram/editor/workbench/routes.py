"""The page's files, and its questions under `api/`."""

from __future__ import annotations

import functools
import json
import logging
from pathlib import Path
from typing import Any

import msgspec
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from dsl.text import GigagramError, in_language
from gigagram.editor.analysis import Folder, Superseded
from gigagram.editor.workbench.files import MOST_UPLOAD_BYTES, Refusal
from gigagram.editor.workbench.handlers import QUESTIONS, Question, Turn
from gigagram.editor.workbench.protocol import questions
from gigagram.editor.workbench.session import Session

_STATIC = Path(__file__).with_name("static")
_TYPES = {".js": "text/javascript", ".css": "text/css"}
_MOST_REQUEST_BYTES = 2 * MOST_UPLOAD_BYTES


class _Page(StaticFiles):
    def file_response(self, full_path: Any, *arguments: Any, **settings: Any) -> Response:
        # Python takes these from the registry on Windows, where they are often wrong.
        response = super().file_response(full_path, *arguments, **settings)
        if kind := _TYPES.get(Path(full_path).suffix):
            response.headers["content-type"] = f"{kind}; charset=utf-8"
        return response


def application(folder: Folder, token: str) -> Starlette:
    session = Session(folder)

    async def answer(question: Question, asked: questions.Situation) -> object:
        job = functools.partial(question.handler, session, asked)
        try:
            match question.turn:
                case Turn.ALONE:
                    # With nothing awaited, no other change comes between the look at a file and its replacement.
                    return job()
                case Turn.AT_ONCE:
                    return await run_in_threadpool(job)
                case Turn.SOON:
                    return await session.worker.run_soon(job)
                case Turn.IN_ORDER:
                    return await session.worker.run(job, question.topic and (asked.page, question.topic))
        except GigagramError as failure:
            fault = next((each for each in failure.diagnostics if each.severity == "error"), failure.diagnostics[-1])
            parts = (in_language(part, session.labels(asked)) for part in (fault.message, fault.fix) if part)
            where = f"{Path(fault.place.file).name}: " if fault.place and Path(fault.place.file).suffix else ""
            raise Refusal("fault", message=where + "; ".join(parts)) from None

    async def respond(request: Request) -> Response:
        try:
            question = QUESTIONS.get(request.path_params["question"])
            if question is None:
                raise Refusal("unknown", 404)
            found = await answer(question, await _asked(request, question))
        except Refusal as refusal:
            return _json(refusal.content, refusal.status)
        except (Superseded, ClientDisconnect):
            return _json({"reason": "superseded"}, 202)
        except OSError as failure:
            return _json({"reason": "fault", "message": failure.strerror or str(failure)}, 400)
        except Exception as failure:
            logging.getLogger(__name__).exception("Gigagram has a fault of its own")
            return _json({"reason": "fault", "message": f"{type(failure).__name__}: {failure}"}, 500)
        return Response(found, media_type="application/octet-stream") if isinstance(found, bytes) else _json(found)

    routes = [Route("/api/{question}", respond, methods=["POST"]), Mount("", _Page(directory=_STATIC, html=True))]
    return Starlette(routes=[Mount(f"/{token}", routes=routes)])


async def _asked(request: Request, question: Question) -> questions.Situation:
    body = bytearray()
    async for block in request.stream():
        body += block
        if len(body) > _MOST_REQUEST_BYTES:
            raise Refusal("too-large", 413)
    try:
        # msgspec's own parser refuses the half characters that stand for the odd bytes of a file's name.
        return msgspec.convert(json.loads(body), question.asked)
    except (ValueError, RecursionError, msgspec.ValidationError) as fault:
        raise Refusal("malformed", message=str(fault)) from None


def _json(content: object, status: int = 200) -> Response:
    # A phrase is a subclass of `str`, which msgspec does not take for one.
    plain = msgspec.to_builtins(content, enc_hook=str.__str__)
    return Response(json.dumps(plain, separators=(",", ":")), status, media_type="application/json")
