"""The page, its files and its jobs, over HTTP on this computer alone."""

import posixpath
import secrets
import socket
from collections.abc import Awaitable, Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import uvicorn
from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from fireclause.dsl.source import LINE_END
from fireclause.errors import Diagnostic, FireclauseError, Refusal
from fireclause.starters import STARTERS, examples
from fireclause.workbench.folder import Folder
from fireclause.workbench.guard import Guard
from fireclause.workbench.jobs import JOBS, Answer, Order
from fireclause.workbench.workers import Worker, errors

_PAGE = Path(__file__).parent / "page"
_REPORT_STYLE = Path(__file__).parents[1] / "report/templates/report.css"
# Jobs that share a worker wait for each other. Typing must not wait for a check, nor a check for a report.
_LANES = {"check": "live", "derive": "live", "complete": "typing", "hover": "typing"}


class _About(BaseModel):
    name: str = ""
    text: str = ""
    version: str = ""
    read: list[str] = []


class Workbench:
    def __init__(self, root: Path, port: int) -> None:
        """With port 0 it takes any that is free."""
        self._folder, self._token, self._editor = Folder(root), secrets.token_urlsafe(24), _codemirror()
        try:
            self._socket = socket.create_server(("127.0.0.1", port))
        except OSError as error:
            raise FireclauseError(f"port {port} cannot be used: {error.strerror}; name another with --port") from None
        self._port = self._socket.getsockname()[1]
        self._workers = {lane: Worker(self._folder.root) for lane in ("live", "typing", "long")}

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self._port}/?token={self._token}"

    def serve(self) -> None:
        """Until the program is interrupted."""
        asked = {"list": self._list, "open": self._open, "save": self._save, "start": self._start}
        asked |= {"stamp": self._stamp, "progress": self._progress, "cancel": self._cancel}
        routes = [
            *(Route(f"/{name}", _endpoint(answer), methods=["POST"]) for name, answer in asked.items()),
            Route("/job/{job}", self._job, methods=["POST"]),
            Route("/report.css", lambda _: FileResponse(_REPORT_STYLE)),
            Mount("/codemirror", _Scripts(directory=self._editor)),
            Mount("/", _Scripts(directory=_PAGE)),
        ]
        page = (_PAGE / "index.html").read_text("utf-8").replace("TOKEN", self._token)
        app = Starlette(routes=[Route("/", lambda _: HTMLResponse(page)), Mount(f"/{self._token}", routes=routes)])
        guarded = Guard(app, self._token, self._port)
        config = uvicorn.Config(
            guarded, log_level="error", lifespan="off", ws="none", proxy_headers=False, timeout_graceful_shutdown=1
        )
        try:
            uvicorn.Server(config).run([self._socket])
        finally:
            for worker in self._workers.values():
                worker.stop()

    def _list(self, _: _About) -> Answer:
        starts = {"starters": list(STARTERS), "examples": list(examples())}
        return {"folder": self._folder.root.name, "files": list(self._folder), **starts}

    def _stamp(self, about: _About) -> Answer:
        return {"stamp": self._folder.stamp(about.read)}

    def _open(self, about: _About) -> Answer:
        source = self._folder.source(about.name)
        return {"text": LINE_END.sub("\n", source.decoded()), "version": source.sha256}

    def _save(self, about: _About) -> Answer:
        name = posixpath.normpath(about.name.replace("\\", "/"))
        return {"name": name, "version": self._folder.save(name, about.text, about.version)}

    def _start(self, about: _About) -> Answer:
        sort, _, name = about.name.partition(" ")
        known = {name: [path] for name, path in STARTERS.items()} if sort == "starter" else examples()
        if name not in known:
            raise FireclauseError(f"there is no {about.name}")
        return {"added": self._folder.add({path.name: path.read_bytes() for path in known[name]}, name)}

    def _progress(self, about: _About) -> Answer:
        return {"progress": self._worker(about.name).progress}

    def _cancel(self, about: _About) -> Answer:
        self._worker(about.name).cancel()
        return {}

    def _worker(self, job: str) -> Worker:
        return self._workers[_LANES.get(job, "long")]

    async def _job(self, request: Request) -> Response:
        if (job := request.path_params["job"]) not in JOBS:
            return Response(status_code=404)
        try:
            order = Order.model_validate_json(await request.body())
        except ValidationError:
            return Response(status_code=400)
        return JSONResponse(await run_in_threadpool(self._worker(job).do, job, order))


class _Scripts(StaticFiles):
    async def get_response(self, path: str, scope: Any) -> Response:
        """The registry of Windows may call a script plain text, which a browser would not run."""
        response = await super().get_response(path, scope)
        if path.endswith(".js"):
            response.headers["Content-Type"] = "text/javascript; charset=utf-8"
        return response


def _endpoint(answer: Callable[[_About], Answer]) -> Callable[[Request], Awaitable[Response]]:
    """These run one after the other, so that two saves cannot cross."""

    async def endpoint(request: Request) -> Response:
        try:
            return JSONResponse(answer(_About.model_validate_json(await request.body())))
        except ValidationError:
            return Response(status_code=400)
        except (FireclauseError, Refusal, OSError, UnicodeError) as error:
            return JSONResponse(errors([Diagnostic(str(error))]))

    return endpoint


def _codemirror() -> Path:
    """The build that NiceGUI ships. Nothing else of NiceGUI is used."""
    package = find_spec("nicegui")
    if package and package.origin and (folder := Path(package.origin).parent / "elements/codemirror/dist").is_dir():
        return folder
    raise FireclauseError('the editor is missing: run `pip install ".[workbench]"` in the clone')
