"""German building law: which rating an element needs, and whether it may be combustible.

These rules are resolved before an element is assessed, and their nodes become its inputs.
"""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

MBO = Standard(
    "MBO",
    "2024",
    Evidence.TEXT,
    Text(
        "Model building code of November 2002, as amended in September 2024. It binds nobody",
        "Musterbauordnung vom November 2002, geändert im September 2024. Sie bindet niemanden",
    ),
)
GUIDELINE = Standard(
    "HolzBauRL BW",
    "2025",
    Evidence.TEXT,
    Text(
        "Timber guideline of Baden-Württemberg, which follows the model guideline of September 2024",
        "Holzbaurichtlinie Baden-Württemberg, nach der Muster-Holzbaurichtlinie vom September 2024",
    ),
)
