"""Reads the small files beside the pricings: the saved questions, and `ipricing.yml`."""

from typing import Any

import yaml

from ipricing.errors import UsageError

_MOST_BYTES = 200_000


def load_plain(data: bytes) -> object:
    """Every scalar stays text, so that a plan named `NO` or a price of 0.10 is as written."""
    if len(data) > _MOST_BYTES:
        raise UsageError(f"the file is larger than the limit of {_MOST_BYTES:,} bytes.")
    try:
        return yaml.load(data, Loader=_TextLoader)
    except yaml.reader.ReaderError as error:
        line = data[: error.position].count(b"\n") + 1
        raise UsageError(f"near line {line} it is not plain text: save it as UTF-8.") from error
    except (yaml.YAMLError, RecursionError, ValueError, OverflowError) as error:
        raise UsageError(" ".join(str(error).replace('"<byte string>", ', "").split())) from error


class _TextLoader(yaml.BaseLoader):
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        mapping = super().construct_mapping(node, deep)
        if len(mapping) < len(node.value):
            raise UsageError(f"the map on line {node.start_mark.line + 1} has a key twice.")
        return mapping
