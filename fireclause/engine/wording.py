"""The texts of rules, with the values that they quote."""

from collections.abc import Iterable

from fireclause.engine.nodes import Node
from fireclause.symbols import Text


def filled(text: Text, nodes: Iterable[Node]) -> Text:
    """Each `{symbol}` becomes the value of that node."""
    english, german = text
    for node in nodes:
        value = "?" if node.value is None else number(node.value) if isinstance(node.value, float) else str(node.value)
        english = english.replace(f"{{{node.symbol}}}", value)
        german = german.replace(f"{{{node.symbol}}}", value if isinstance(node.value, str) else value.replace(".", ","))
    return Text(english, german)


def number(value: float) -> str:
    """To four digits, and without an exponent for the sizes that engineers write out."""
    return f"{float(f'{value:.4g}'):.10g}"
