"""Runs the real `check-jsonschema` with the schema that ipricing prints."""

import json
import subprocess
import sys
from pathlib import Path

import ipricing


def schema_faults(folder, files):
    """What is wrong in these files, as (file name, JSON path). `folder` takes the schema."""
    schema = folder / "schema.json"
    schema.write_text(json.dumps(ipricing.schema()))
    command = [Path(sys.executable).with_name("check-jsonschema"), "--schemafile", schema]
    done = subprocess.run([*command, "-o", "json", *files], capture_output=True, text=True)
    report = json.loads(done.stdout)
    assert not report.get("parse_errors"), report
    return {(Path(error["filename"]).name, error["path"]) for error in report["errors"]}
