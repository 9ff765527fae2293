"""JSON over HTTP, with retries that take effect once."""

from __future__ import annotations

import contextlib
import http.client
import json
import os
import ssl
import time
import urllib.parse
import uuid
from typing import Any, Callable


class Error(Exception):
    """The server refused a request, or could not be reached. `code` is the server's, or else "unreachable"."""

    def __init__(self, message: str, code: str = "unreachable") -> None:
        super().__init__(message)
        self.code = code


class Exhausted(Error):
    """Every point of a finite space has been tried."""


class Transport:
    """Sends requests to one server, without a proxy. Each has its own connection, so threads may share this."""

    def __init__(
        self,
        url: str,
        token: str | None,
        wait: float,
        context: ssl.SSLContext | None = None,
        may_return: Callable[[], bool] = lambda: True,
    ) -> None:
        self.url = url.rstrip("/")
        self._address = urllib.parse.urlsplit(self.url)
        if self._address.scheme not in ("http", "https") or not self._address.hostname:
            raise ValueError(f"the URL is {url!r}; write it as in http://127.0.0.1:8760")
        self._headers = {"Content-Type": "application/json"}
        if token:
            self._headers["Authorization"] = f"Bearer {token}"
        self._wait = wait
        self._context = context
        self._may_return = may_return

    def call(self, method: str, path: str, body: object = None, retry: bool = True) -> Any:
        """Returns the answer. While the server is away or busy, repeats the request under one idempotency key."""
        data = None if body is None else json.dumps(body, default=_plain).encode()
        headers = {**self._headers, "Idempotency-Key": uuid.uuid4().hex} if method == "POST" else self._headers
        deadline = None
        pause = 0.05
        while True:
            try:
                return self._send(method, path, data, headers)
            except Error as error:
                deadline = deadline or time.monotonic() + self._wait
                passing = error.code in ("unreachable", "busy", "unavailable") and self._may_return()
                if not (retry and passing) or time.monotonic() + pause > deadline:
                    raise
            time.sleep(pause)
            pause = min(2 * pause, 2.0)

    def _send(self, method: str, path: str, data: bytes | None, headers: dict[str, str]) -> Any:
        connection = self._connection()
        try:
            connection.connect()
            connection.sock.settimeout(None)  # A suggestion takes as long as it takes.
            with contextlib.suppress(ConnectionError):  # A server that refuses a body unread has still answered.
                connection.request(method, self._address.path + path, data, headers)
            response = connection.getresponse()
            text = response.read()
        except (OSError, http.client.HTTPException) as error:
            raise Error(f"no answer from {self.url}: {error}") from error
        finally:
            connection.close()
        try:
            answer = json.loads(text)
            if response.status < 300:
                return answer
            code, message = answer["code"], answer["error"]
        except (ValueError, KeyError, TypeError):
            raise Error(f"{self.url} answered {response.status} {response.reason}, and not as W2BGP does") from None
        raise (Exhausted if code == "exhausted" else Error)(message, code)

    def _connection(self) -> http.client.HTTPConnection:
        if self._address.scheme == "https":
            return http.client.HTTPSConnection(self._address.netloc, timeout=10, context=self._context)
        return http.client.HTTPConnection(self._address.netloc, timeout=10)


def _plain(value: object) -> object:
    """Turns the arrays and scalars of NumPy and its kin, paths, fractions and decimals into what JSON has."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "__float__"):
        return float(value)
    raise TypeError(f"{value!r} is no number, text, list or dict")
