"""Finds the rules and kinds that ship with the product, and those that other packages add."""

import importlib
import pkgutil
from functools import cache
from importlib.metadata import entry_points
from types import ModuleType

from fireclause import model, rules
from fireclause.dsl.fields import Blocks
from fireclause.dsl.kind import Kind
from fireclause.engine.citations import Standard
from fireclause.engine.library import LIBRARY
from fireclause.errors import FireclauseError

ENTRY_POINTS = "fireclause.standards"


@cache
def load() -> None:
    """Imports every module under `rules` and `model`, so that a new file needs no entry in any list."""
    for module in _import_within(rules):
        # The editions that ship are the defaults, even if a program has imported another one first.
        for standard in (value for value in vars(module).values() if isinstance(value, Standard)):
            LIBRARY.add_edition(standard, as_default=True)
    _import_within(model)
    for entry in sorted(entry_points(group=ENTRY_POINTS), key=lambda entry: entry.name):
        try:
            _import_within(importlib.import_module(entry.module))
        except Exception as error:  # going on without its checks could pass what they fail
            raise FireclauseError(
                f"the standard `{entry.name}` from `{entry.module}` does not load: {error}"
            ) from error


def _import_within(package: ModuleType) -> list[ModuleType]:
    found = pkgutil.walk_packages(getattr(package, "__path__", []), f"{package.__name__}.")
    return [importlib.import_module(module.name) for module in found]


def every_kind() -> list[type[Kind]]:
    """The model of each kind of block in each of its variants, inner blocks included."""
    load()
    found = [variant for kind in LIBRARY.kinds.values() for variant in kind.variants()]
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
