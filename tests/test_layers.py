"""Imports run one way."""

import ast
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT

BASE = {"errors", "symbols", "version", "moved", "result"}
ENGINE = BASE | {"numerics", "engine"}
CHECKING = ENGINE | {"dsl", "rules", "importers", "model", "analysis", "checking"}
# A module belongs to the longest of these names that its own starts with.
MAY_IMPORT = {
    "numerics": set(),
    "result": BASE,
    "result.saved": BASE | {"dsl"},
    "result.attached": BASE | {"dsl"},
    "engine": ENGINE,
    "rules": ENGINE,
    "dsl": BASE | {"engine"},  # for the units of the symbols
    "importers": ENGINE | {"dsl", "rules"},
    "model": ENGINE | {"dsl", "rules", "importers"},
    "analysis": ENGINE | {"dsl", "rules", "model"},
    "checking": CHECKING,
    "sizing": CHECKING,
    "validation": CHECKING,
    "verification": CHECKING,
    "report": BASE | {"dsl", "engine"},  # for units, and the names of the symbols
    "report.drawing.figures": CHECKING | {"report"},
    "report.publishing": CHECKING | {"report"},
    "verification.reports": CHECKING | {"report", "verification"},
    "verification.wording": CHECKING | {"report", "verification"},
    "sizing.wording": CHECKING | {"report", "sizing"},
    "editor": CHECKING | {"report"},
    "workbench": CHECKING | {"report", "editor", "sizing", "verification", "starters"},
}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "fireclause").rglob("*.py")
}


def imports(module):
    """Those inside functions and for the type checker too."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("fireclause"):
            for alias in node.names:
                full = f"{node.module}.{alias.name}"
                yield full if full in MODULES else node.module


def layer_of(module):
    return max((layer for layer in MAY_IMPORT if f"{module}.".startswith(f"fireclause.{layer}.")), key=len, default="")


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below(layer):
    inside = [module for module in MODULES if layer_of(module) == layer]
    used = {name.partition(".")[2].split(".")[0] for module in inside for name in imports(module)}
    assert inside
    assert used <= MAY_IMPORT[layer] | {layer}


def test_imports_have_no_circles():
    graph = {module: set(imports(module)) for module in MODULES}
    assert len(list(TopologicalSorter(graph).static_order())) == len(MODULES)


def test_few_modules_lie_loose_at_the_top():
    loose = {path.stem for path in (ROOT / "fireclause").glob("*.py")}
    assert loose == {"__init__", "__main__", "errors", "moved", "symbols", "version"}
