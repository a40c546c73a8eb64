"""Finds the rules and kinds that ship with the product."""

import importlib
import pkgutil
from functools import cache

from fireclause import model, rules
from fireclause.dsl.fields import Blocks
from fireclause.dsl.kind import Kind
from fireclause.model.base import KINDS


@cache
def load() -> None:
    """Imports every module under `rules` and `model`, so that a new file needs no entry in any list."""
    for package in (rules, model):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            importlib.import_module(module.name)


def every_kind() -> list[type[Kind]]:
    """The model of each kind of block in each of its variants, inner blocks included."""
    load()
    found = [variant for kind in KINDS.values() for variant in kind.variants()]
    for kind in found:
        inner = [reader.kind for _, reader in kind.readers().values() if isinstance(reader, Blocks)]
        found += [variant for base in inner for variant in base.variants() if variant not in found]
    return found


@cache
def field_for(symbol: str, keyword: str) -> tuple[str, str] | None:
    """The kind and the field in which a user states a symbol, looking first in the given kind."""
    for kind in sorted(every_kind(), key=lambda kind: kind.keyword != keyword):
        for key, (_, reader) in kind.readers().items():
            if symbol in reader.symbols:
                return kind.keyword, key
    return None
