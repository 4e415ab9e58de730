"""Python's side of the protocol in ../src/contenders/protocol.ts."""

import json
import re
import sys
from pathlib import Path
from time import perf_counter

import numpy as np
from threadpoolctl import threadpool_info


def serve(version, prepare):
    """`prepare` turns a task, X and y into the function that is timed."""
    if "--describe" in sys.argv:
        print(f"{version}, {describe_blas()}")
        return
    request = json.load(sys.stdin)
    task, repeats = request["task"], request["repeats"]
    columns = np.fromfile(task["file"]).reshape(task["columns"] + 1, task["rows"])
    work = prepare(task, columns[:-1].T, columns[-1])
    seconds = []

    def run():
        start = perf_counter()
        result = work()
        seconds.append(perf_counter() - start)
        return result

    values = run().tolist()
    if seconds[0] <= repeats["unlessSeconds"]:
        end = perf_counter() + repeats["forSeconds"]
        run()
        while perf_counter() < end:
            run()
    print(json.dumps({"seconds": seconds, "values": values, "megabytes": peak_megabytes()}))


def describe_blas():
    for pool in threadpool_info():
        if pool["user_api"] == "blas":
            kernel = pool.get("architecture", "default")
            name = f"{pool['internal_api']} {pool['version']}"
            return f"{name} ({kernel} kernel, {pool['num_threads']} thread)"
    return "an unknown BLAS, perhaps the slow reference one"


def peak_megabytes():
    status = Path("/proc/self/status")
    if not status.exists():
        return None
    return int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 1024
