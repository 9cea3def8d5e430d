"""The text of the MiniZinc models, and the fingerprint that results are stored under."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib import resources
from pathlib import Path

from ipricing.errors import ModelError

# Raise this when a change to the reader or the analysis alters any answer, or the fields of the
# pricing model. Stored results then count as stale, parsed forms are made anew, and workers that
# still run the old code leave the new work alone.
CODE_VERSION = 1


@dataclass(frozen=True)
class ModelSet:
    files: Mapping[str, str]

    @classmethod
    def load(cls, folder: Path | None = None) -> "ModelSet":
        """The models in `folder`, or those in the package."""
        source = folder or resources.files("ipricing.models")
        try:
            files = {
                file.name: file.read_text(encoding="utf-8-sig")
                for file in source.iterdir()
                if file.name.endswith(".mzn") and not file.name.startswith(".")
            }
        except (OSError, UnicodeDecodeError) as error:
            raise ModelError(f"Cannot read the models in {source}: {error}.") from error
        if not files:
            raise ModelError(f"{source} holds no models: start from `ipricing models export`.")
        return cls(dict(sorted(files.items())))

    @cached_property
    def fingerprint(self) -> str:
        text = json.dumps([CODE_VERSION, dict(self.files)], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:16]

    def write(self, folder: Path) -> None:
        for name, text in self.files.items():
            (folder / name).write_text(text, encoding="utf-8")
