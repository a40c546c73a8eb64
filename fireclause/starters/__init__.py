"""Small projects to start from, and the examples."""

from pathlib import Path

_HERE = Path(__file__).parent
STARTERS = {path.stem: path for path in sorted(_HERE.glob("*.fire"))}


def examples() -> dict[str, list[Path]]:
    """By name, the files of each. An installed package has them beside it, and a clone in its own folder."""
    top = _HERE.parents[1]
    folder = top / ("examples" if (top / "pyproject.toml").exists() else "fireclause_examples")
    found = {path.stem: [path] for path in folder.glob("*.fire")}
    for project in {path.parent for path in folder.glob("*/*.fire")}:
        found[project.name] = sorted(path for path in project.iterdir() if path.is_file())
    return dict(sorted(found.items()))
