#!/usr/bin/env python3
"""Measures the window's start-up time and its share of a core when idle.

Usage: xvfb-run -a -s '-screen 0 1600x1000x24' tests/bench/window.py build/wordtime
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

STARTS = 7
IDLE_SECONDS = 5


def cpu_seconds(pid: int) -> float:
    tasks = Path(f"/proc/{pid}/task").iterdir()
    return sum(int((task / "schedstat").read_text().split()[0]) for task in tasks) / 1e9


@contextmanager
def window(*arguments: str) -> Iterator[tuple[int, str]]:
    """Starts the program, and gives its process id and its window's once the first frame is up."""
    with tempfile.TemporaryDirectory() as folder:
        probe = Path(folder, "facts")
        environment = {**os.environ, "XDG_STATE_HOME": folder, "WORDTIME_PROBE": str(probe)}
        with subprocess.Popen([sys.argv[1], *arguments], env=environment) as process:
            try:
                while not probe.exists():
                    if process.poll() is not None:
                        sys.exit("the program ended before its first frame")
                    time.sleep(0.002)
                facts = dict(line.split("\t", 1) for line in probe.read_text().splitlines())
                yield process.pid, facts["window"]
            finally:
                process.terminate()


def report_start(view: str) -> None:
    elapsed: list[float] = []
    used: list[float] = []
    for _ in range(STARTS):
        began = time.monotonic()
        with window("--view", view) as (pid, _window_id):
            elapsed.append(time.monotonic() - began)
            used.append(cpu_seconds(pid))
    print(f"first frame, {view}: {statistics.median(elapsed):.2f} s ({statistics.median(used):.2f} s of processor)")


def report_idle(title: str, pid: int) -> None:
    time.sleep(1.5)
    before = cpu_seconds(pid)
    time.sleep(IDLE_SECONDS)
    print(f"{title}: {(cpu_seconds(pid) - before) / IDLE_SECONDS:.2%} of a core")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for view in ("compact", "workbench"):
        report_start(view)
    for speed in ("slow", "authentic", "unlimited"):
        with window("--speed", speed) as (pid, _window_id):
            report_idle(f"idle, {speed}", pid)
    for view in ("compact", "workbench"):
        with window("--view", view) as (pid, window_id):
            subprocess.run(["xdotool", "windowfocus", "--sync", window_id, "key", "0", "i"], check=True)
            report_idle(f"error blinking, {view}", pid)
            subprocess.run(["xdotool", "windowunmap", window_id], check=True)
            report_idle(f"minimised, {view}", pid)


if __name__ == "__main__":
    main()
