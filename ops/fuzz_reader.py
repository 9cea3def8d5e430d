"""Coverage-guided fuzzing of the reader, its evaluator and `fix`. Needs `pip install atheris`.

    python -m ops.fuzz_reader SCRATCH_FOLDER -max_total_time=600

Run it from the repository's root. It stops at the first input that breaks a promise of the
reader, and writes that input to SCRATCH_FOLDER. Other options go to libFuzzer.
"""

import json
import sys
from pathlib import Path

import atheris
import yaml

with atheris.instrument_imports(include=["ipricing"]):
    from tests.unit.pricing.promises import check_promises
    from tests.unit.pricing.samples import EVERYTHING, FRAGMENTS, SLIPS, pricing_yaml

# Mutating a whole file rarely reaches the small grammars, so each also gets inputs of its own.
SLOTS = ("price", "seats", "date", "currency")


def fuzz_one(data: bytes) -> None:
    if data and data[0] < len(SLOTS):
        value = data[1:].decode(errors="ignore").replace("'", "''")
        data = pricing_yaml(**{SLOTS[data[0]]: f"'{value}'"}).encode()
    check_promises(data)


def main() -> None:
    scratch = Path(sys.argv[1])
    inputs = scratch / "inputs"
    inputs.mkdir(parents=True, exist_ok=True)
    seeds = [EVERYTHING.encode(), pricing_yaml().encode(), pricing_yaml().encode("utf-16")]
    seeds += [SLIPS.encode(), f"Here:\n```\n{SLIPS}```\n".replace("\n", "\r\n").encode("utf-16")]
    seeds += [pricing_yaml(more="    description: It\u2019s # café\n").encode("cp1252")]
    seeds += [json.dumps(yaml.load(SLIPS, yaml.BaseLoader), indent=1).encode()]
    seeds += [bytes([slot]) + text.encode() for slot in range(len(SLOTS)) for text in FRAGMENTS]
    for number, seed in enumerate(seeds):
        (inputs / f"seed-{number}").write_bytes(seed)
    options = [f"-artifact_prefix={scratch}/", "-timeout=5", *sys.argv[2:]]
    atheris.Setup([sys.argv[0], str(inputs), *options], fuzz_one)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
