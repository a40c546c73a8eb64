"""Imports run one way."""

import ast
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT

BASE = {"errors", "files", "pictures", "slips", "units", "symbols", "result", "version"}
MAY_IMPORT = {
    "numerics": set(),
    "verification": BASE | {"checking", "dsl", "engine", "model", "numerics"},
    "dsl": BASE,
    "engine": BASE | {"numerics"},
    "rules": BASE | {"engine", "numerics"},
    "model": BASE | {"dsl", "engine", "rules", "numerics"},
    "checking": BASE | {"dsl", "engine", "rules", "model", "numerics"},
    "figures": BASE | {"checking", "engine", "model", "rules", "numerics"},
    "validation": BASE | {"checking", "dsl", "engine", "numerics"},
    "sizing": BASE | {"checking", "dsl", "engine", "model", "rules"},
    "report": BASE,
    "editor": BASE | {"checking", "dsl", "model", "report"},
}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "fireclause").rglob("*.py")
}


def imports(module, *, late):
    tree = ast.parse(MODULES[module].read_text(encoding="utf-8"))
    for node in ast.walk(tree) if late else tree.body:
        if isinstance(node, ast.ImportFrom) and node.module.startswith("fireclause"):
            for alias in node.names:
                full = f"{node.module}.{alias.name}"
                yield full if full in MODULES else node.module


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below(layer):
    inside = [module for module in MODULES if module.split(".")[1:2] == [layer]]
    used = {name.partition(".")[2].split(".")[0] for module in inside for name in imports(module, late=True)}
    assert inside
    assert used <= MAY_IMPORT[layer] | {layer}


def test_imports_have_no_circles():
    graph = {module: set(imports(module, late=False)) for module in MODULES}
    assert len(list(TopologicalSorter(graph).static_order())) == len(MODULES)
