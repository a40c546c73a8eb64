"""Modules that have moved since version 0.1, under their old names: for imports, and for the ids of saved rules."""

import importlib
import sys
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MODULES = {
    "checking.library": "checking.loading",
    "dsl.grid": "importers.grid",
    "dsl.pieces": "dsl.fragments",
    "figures": "report.drawing.figures",
    "figures.fields": "report.drawing.figures.isotherms",
    "files": "dsl.writing",
    "model.action": "model.loads.action",
    "model.annex": "model.project.annex",
    "model.assembly": "model.timber.assembly",
    "model.build_up": "model.timber.build_up",
    "model.combinations": "analysis.combinations",
    "model.composite": "model.timber.composite",
    "model.confirmation": "model.project.confirmation",
    "model.connection": "model.timber.connection",
    "model.forces": "model.loads.forces",
    "model.frame_analysis": "analysis.frames",
    "model.gas_record": "importers.gas_records",
    "model.inputs": "checking.inputs.files",
    "model.lining": "model.timber.lining",
    "model.own_rule": "model.project.own_rule",
    "model.requirement": "model.project.requirement",
    "model.saf": "importers.saf",
    "model.steel_protection": "model.steel.protection",
    "model.tables": "importers.tables",
    "model.timber_details": "model.timber.details",
    "numerics.fields": "numerics.temperature_fields",
    "numerics.tipping": "numerics.lateral_buckling",
    "pictures": "report.drawing.shapes",
    "report.svg": "report.drawing.svg",
    "rules.mechanics.beyond": "rules.mechanics.torsion",
    "rules.mechanics.fields": "rules.mechanics.heat_conduction",
    "saved": "result.saved",
    "slips": "dsl.suggestions",
    "units": "dsl.units",
    "verification.numerics.tipping": "verification.numerics.lateral_buckling",
}
# Rules that have left their module or changed their name. A rule's id is its module below `rules`, and its name.
RULES = {
    "en1995_1_2.section_4_1.centroid_moves": "mechanics.centroid.centroid_moves",
    "mechanics.beyond.in_scope": "mechanics.out_of_scope.in_scope",
    "mechanics.beyond.resistance": "mechanics.out_of_scope.resistance",
}


def present_name(module: str) -> str:
    """Both names are those below `fireclause`. What lies in a package has moved with it."""
    if module in MODULES or "." not in module:
        return MODULES.get(module, module)
    package, _, name = module.rpartition(".")
    return f"{present_name(package)}.{name}"


def present_id(rule: str) -> str:
    module, _, name = rule.rpartition(".")
    moved = MODULES.get(f"rules.{module}")
    return RULES.get(rule) or (f"{moved.removeprefix('rules.')}.{name}" if moved else rule)


class _Forwarder(MetaPathFinder, Loader):
    """Makes an old name give the very module that has the new one, so that nothing is declared twice."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        return ModuleSpec(name, self) if package == "fireclause" and present_name(old) != old else None

    def exec_module(self, module: ModuleType) -> None:
        new = present_name(module.__name__.removeprefix("fireclause."))
        sys.modules[module.__name__] = importlib.import_module(f"fireclause.{new}")


def forward_old_imports() -> None:
    sys.meta_path.insert(0, _Forwarder())
