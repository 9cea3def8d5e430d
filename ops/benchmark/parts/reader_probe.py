"""Loads one file and prints what that took. It has a process of its own, for a peak of its own."""

import json
import sys
import time

import psutil

from ipricing import load
from ops.benchmark.memory import peak_megabytes


def main(path: str) -> None:
    process = psutil.Process()
    peak_before, started = peak_megabytes(process), time.process_time()
    pricing = load(path)
    seconds = time.process_time() - started
    megabytes = peak_megabytes(process) - peak_before
    print(
        json.dumps({"seconds": seconds, "megabytes": megabytes, "features": len(pricing.features)})
    )


if __name__ == "__main__":
    main(sys.argv[1])
