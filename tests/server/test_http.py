"""A real server on loopback."""

import http.client
import json
import os
import socket
import subprocess
import threading
import time
from argparse import Namespace
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import psutil
import pytest

from guidewright.server import http as served
from support import GUIDEWRIGHT

TOKEN = "a-secret-for-this-test"
CLIENTS, CALLS = 50, 20


class Server:
    def __init__(self):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        options = [
            "--port",
            str(self.port),
            "--workers",
            "2",
            "--allow-host",
            "guides.example",
            "--allow-origin",
            "https://app.example",
        ]
        self.process = subprocess.Popen(
            [*GUIDEWRIGHT, "serve", "--http", *options],
            env=os.environ | {"GUIDEWRIGHT_TOKEN": TOKEN},
            stderr=subprocess.PIPE,
            text=True,
        )
        self.workers, self.ready = [], threading.Semaphore(0)
        threading.Thread(target=self._follow_log, daemon=True).start()

    def _follow_log(self):
        for line in self.process.stderr:
            if "Started server process" in line:
                self.workers.append(int(line.partition("[")[2].partition("]")[0]))
            if "startup complete" in line:
                self.ready.release()

    def send(self, method, path, body=None, **headers):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request(
                method, path, body, {name.replace("_", "-"): value for name, value in headers.items() if value}
            )
            response = connection.getresponse()
            return response.status, response.read()

    def call(self, number, padding="", **headers):
        arguments = {"lateral_force": f"{number} N", "overhang": "300 mm", "guide_spacing": "100 mm"}
        message = {
            "jsonrpc": "2.0",
            "id": number,
            "method": "tools/call",
            "params": {"name": "cylinder_side_loads", "arguments": arguments},
        }
        usual = {
            "Authorization": f"Bearer {TOKEN}",
            "Accept": "application/json, text/event-stream",
            "Content_Type": "application/json",
        }
        return self.send("POST", "/mcp", json.dumps(message) + padding, **usual | headers)


@pytest.fixture(scope="module")
def server():
    started = Server()
    try:
        assert all(started.ready.acquire(timeout=90) for _ in range(2))
        time.sleep(0.2)  # a worker logs just before it listens
        yield started
    finally:
        for process in psutil.Process(started.process.pid).children(recursive=True):
            with suppress(psutil.NoSuchProcess):
                process.kill()
        started.process.kill()
        started.process.wait()


def test_health_needs_no_token_and_takes_any_host(server):
    status, body = server.send("GET", "/health", Host="balancer.example")
    assert (status, json.loads(body)["status"]) == (200, "ok")


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Authorization": None}, 401),
        ({"Authorization": f"Bearer {TOKEN}x"}, 401),
        ({"Authorization": "Bearer ü"}, 401),
        ({"Host": "other.example"}, 421),
        ({"Host": "guides.example"}, 200),
        ({"Origin": "https://other.example"}, 403),
        ({"Origin": "https://app.example"}, 200),
    ],
)
def test_guards(server, headers, status):
    assert server.call(1, **headers)[0] == status


def test_the_body_limit(server):
    assert server.call(1, padding=" " * (served.LARGEST_BODY - 1000))[0] == 200
    # Announced but not sent: the server refuses on the header, and would reset an upload midway.
    assert server.call(1, Content_Length=str(served.LARGEST_BODY + 1))[0] == 413


def test_fifty_clients_get_their_own_answers_while_a_worker_is_killed(server):
    victim = psutil.Process(server.workers[0])

    def client(index):
        for number in range(index * CALLS + 1, (index + 1) * CALLS + 1):
            if number == CALLS // 2:
                victim.kill()
            try:
                status, body = server.call(number)
            except (ConnectionError, http.client.HTTPException):  # it was with the victim; calls are idempotent
                status, body = server.call(number)
            reply = json.loads(body)
            assert (status, reply["id"]) == (200, number)
            assert reply["result"]["structuredContent"]["rod_guide_force"]["value"] == 4 * number
        return CALLS

    with ThreadPoolExecutor(CLIENTS) as pool:
        assert sum(pool.map(client, range(CLIENTS))) == CLIENTS * CALLS
    assert server.ready.acquire(timeout=90) and len(server.workers) == 3


@pytest.mark.parametrize(
    ("host", "token", "binds"),
    [
        (None, "", "127.0.0.1"),
        ("::1", "", "::1"),
        ("0.0.0.0", "", None),
        ("", " ", None),
        ("guides.example", "", None),
        ("0.0.0.0", TOKEN, "0.0.0.0"),
    ],
)
def test_an_open_address_needs_a_token(monkeypatch, capsys, host, token, binds):
    bound = []
    monkeypatch.setattr(served.uvicorn, "run", lambda *_, host, **__: bound.append(host))
    monkeypatch.setattr(os, "environ", {"GUIDEWRIGHT_TOKEN": token})
    status = served.serve(Namespace(host=host, port=None, workers=None, allow_host=None, allow_origin=None))
    assert (status, bound) == ((0, [binds]) if binds else (1, []))
    assert ("GUIDEWRIGHT_TOKEN" in capsys.readouterr().err) == (not binds)
