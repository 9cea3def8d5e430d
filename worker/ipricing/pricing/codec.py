"""A Pricing as compressed JSON and back, exactly, so that each content is parsed only once.

The layout follows the metamodel's annotations: a dataclass is the list of its fields' values.
Stored bytes are therefore good only for the code version that wrote them.
"""

import copyreg
import dataclasses
import datetime
import json
import zlib
from collections.abc import Callable, Mapping
from decimal import Decimal
from enum import Enum
from functools import cache
from types import MappingProxyType, NoneType
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from ipricing.pricing.metamodel import OnRequest, Pricing


class _Codec(NamedTuple):
    encode: Callable[[Any], Any]
    decode: Callable[[Any], Any]


def encode_pricing(pricing: Pricing) -> bytes:
    row = _record_codec(Pricing).encode(pricing)
    return zlib.compress(json.dumps(row, separators=(",", ":")).encode(), zlib.Z_BEST_SPEED)


def decode_pricing(data: bytes) -> Pricing:
    pricing: Pricing = _record_codec(Pricing).decode(json.loads(zlib.decompress(data)))
    return pricing


# Read-only mappings cannot be pickled, and users do hand pricings to other processes.
copyreg.pickle(Pricing, lambda pricing: (decode_pricing, (encode_pricing(pricing),)))


def _codec(annotation: Any) -> _Codec | None:
    """None for a type that JSON holds as it is."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if annotation in (str, int, bool):
        return None
    if annotation is datetime.date:
        return _Codec(datetime.date.isoformat, datetime.date.fromisoformat)
    if origin is tuple:
        return _tuple_codec(_codec(arguments[0]) or _TAGGED)
    if origin is Mapping:
        return _mapping_codec(_codec(arguments[1]) or _TAGGED)
    if len(arguments) == 2 and arguments[1] is NoneType:
        present = _codec(arguments[0])
        return present and _optional_codec(present)
    if isinstance(annotation, type) and issubclass(annotation, Enum):
        return _Codec(lambda member: member.name, annotation.__members__.__getitem__)
    is_record: bool = dataclasses.is_dataclass(annotation)
    return _record_codec(annotation) if is_record else _TAGGED


@cache
def _record_codec(record: Any) -> _Codec:
    annotations = get_type_hints(record)
    codecs = {field.name: _codec(annotations[field.name]) for field in dataclasses.fields(record)}
    decoders = [(name, codec.decode) for name, codec in codecs.items() if codec]

    def encode(instance: object) -> list[object]:
        return [
            codec.encode(getattr(instance, name)) if codec else getattr(instance, name)
            for name, codec in codecs.items()
        ]

    def decode(row: list[object]) -> object:
        values = dict(zip(codecs, row, strict=True))
        for name, decode_value in decoders:
            values[name] = decode_value(values[name])
        return record(**values)

    return _Codec(encode, decode)


def _tuple_codec(item: _Codec) -> _Codec:
    return _Codec(
        lambda items: list(map(item.encode, items)),
        lambda items: tuple(map(item.decode, items)),
    )


def _mapping_codec(value: _Codec) -> _Codec:
    encode, decode = value
    return _Codec(
        lambda entries: {key: encode(entry) for key, entry in entries.items()},
        lambda entries: MappingProxyType({key: decode(entry) for key, entry in entries.items()}),
    )


def _optional_codec(present: _Codec) -> _Codec:
    encode, decode = present
    return _Codec(
        lambda value: None if value is None else encode(value),
        lambda value: None if value is None else decode(value),
    )


def _encode_tagged(value: object) -> object:
    if isinstance(value, Decimal):
        return {"n": str(value)}
    if isinstance(value, OnRequest):
        return {"r": value.text}
    if isinstance(value, Mapping):
        return {"m": _TAGGED_MAPPING.encode(value)}
    return list(map(_encode_tagged, value)) if isinstance(value, tuple) else value


def _decode_tagged(value: object) -> object:
    if isinstance(value, dict):
        [(tag, content)] = value.items()
        return _UNTAG[tag](content)
    return tuple(map(_decode_tagged, value)) if isinstance(value, list) else value


# For values, prices and free-form data, whose type the annotation does not settle.
_TAGGED = _Codec(_encode_tagged, _decode_tagged)
_TAGGED_MAPPING = _mapping_codec(_TAGGED)
_UNTAG: dict[str, Callable[[Any], object]] = {
    "n": Decimal,
    "r": OnRequest,
    "m": _TAGGED_MAPPING.decode,
}
