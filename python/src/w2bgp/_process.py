"""A server that this process starts and owns."""

from __future__ import annotations

import importlib.metadata
import json
import os
import re
import secrets
import shutil
import subprocess
import tempfile
import urllib.parse
import urllib.request
import weakref
from pathlib import Path
from typing import IO, Sequence

from ._http import Error

_URL = re.compile(rb"https?://")
_LAUNCHER = Path("bin", "w2bgp.cmd" if os.name == "nt" else "w2bgp")


def find_program(given: str | os.PathLike[str] | None) -> str:
    """Returns the launcher: the one named, or else the first in the places that the manual lists."""
    named = given or os.environ.get("W2BGP") or os.environ.get("W2BGP_HOME")
    places: list[str | Path]
    if named:
        path = Path(named).expanduser()
        places = [*_launchers(path)] if path.is_dir() else [os.path.expanduser(named)]
    else:
        unpacked = sorted(Path.home().glob("opt/w2bgp-*"), key=_version, reverse=True)
        places = ["w2bgp", *(place for folder in (*_origins(), *unpacked) for place in _launchers(folder))]
    for place in places:
        if found := shutil.which(os.fspath(place)):
            return found
    missing = f"there is no w2bgp at {os.fspath(named)!r}" if named else "there is no w2bgp on the PATH"
    raise Error(f"{missing}; install W2BGP, and set the variable W2BGP to its folder or its launcher")


def _launchers(folder: Path) -> list[Path]:
    return [folder / _LAUNCHER, folder / "w2bgp"]


def _origins() -> list[Path]:
    """Returns the checkout or the unpacked archive that this package is imported from, or that pip took it from."""
    sources = list(Path(__file__).resolve().parents)[2:3]
    for installed in importlib.metadata.distributions(name="w2bgp"):
        record = json.loads(installed.read_text("direct_url.json") or "{}")
        url = urllib.parse.urlsplit(record.get("url", ""))
        if url.scheme == "file":
            sources.append(Path(urllib.request.url2pathname(url.path), record.get("subdirectory", "")))
    return [source.parent for source in sources if (source / "src" / "w2bgp").is_dir()]


def _version(folder: Path) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", folder.name)]


class ServerProcess:
    """`w2bgp serve` on a free loopback port, with a token of its own. It ends with this process, however that ends."""

    def __init__(self, program: str, folder: str | os.PathLike[str] | None, options: Sequence[str]) -> None:
        scratch = None if folder else tempfile.mkdtemp(prefix="w2bgp-")
        served = os.path.abspath(folder or str(scratch))
        os.makedirs(served, exist_ok=True)
        self.token = secrets.token_urlsafe(24)
        log = tempfile.TemporaryFile()
        self._process = subprocess.Popen(
            [program, "serve", served, "--listen", "127.0.0.1:0", "--until-input-ends", *options],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log,
            env={**os.environ, "W2BGP_TOKEN": self.token},
            start_new_session=True,  # Interrupting a notebook's cell must not stop the server.
        )
        self.stop = weakref.finalize(self, _stop, os.getpid(), self._process, log, scratch)
        assert self._process.stdout
        self.url = next((line.decode().strip() for line in self._process.stdout if _URL.match(line)), "")
        if not self.url:
            code = self._process.wait()
            log.seek(0)
            complaint = log.read().decode(errors="replace").strip()
            self.stop()
            raise Error(f"{program} ended with code {code} and did not serve: {complaint}")

    def is_running(self) -> bool:
        return self._process.poll() is None


def _stop(owner: int, process: subprocess.Popen[bytes], log: IO[bytes], scratch: str | None) -> None:
    if os.getpid() != owner:  # A fork leaves the server to its parent.
        return
    process.terminate()
    try:
        process.communicate(timeout=10)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    log.close()
    if scratch:
        shutil.rmtree(scratch, ignore_errors=True)
