"""The tables that known programs export. Alternatives for a header stand with `|` between."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Layout:
    """A table of forces. It is recognised by its `marks`, which are headers that must all be there."""

    program: str
    marks: tuple[str, ...] = ()
    headers: Mapping[str, str] = field(default_factory=dict)  # by our key
    others: str = ""  # headers of columns that hold no forces
    compression: str = "negative"
    sagging: str = "positive"  # empty where no real file or manual has shown it
    end_forces: bool = False  # two rows for each case, with the forces that act on the member's ends
    case_in_name: str = ""  # a pattern for the name of the file
    case_in_title: str = ""  # a pattern for a row above each block of rows
    joined: str = ""  # a pattern for a first cell that holds the `name`, the `node` and the `case`
    section_in_text: str = ""  # a pattern for a heading row or a comment
    modes: str = ""  # a pattern for the `kind` of rows that hold mode shapes
    totals: str = ""  # the first cell of a row which, with the next, mixes places
    same_member: str = ""  # a word that stands in place of the member above


_CSI = {"at": "Station", "step": "StepType", "kind": "CaseType", "loading": "StepNumber|StepNum"}
_CSI |= {"N": "P|N", "Vz": "V2", "Vy": "V3", "Mx": "T", "Mz": "M2", "My": "M3"}
_CSI_MODES = r"LinModEigen|LinModRitz|LinModal|LinBuckling"

FORCE_LAYOUTS = (
    Layout(
        "RFEM 6",
        marks=("Member No.", "Location", "Forces"),
        headers={"name": "Member No.", "case": "Case|Loading No.", "at": "Location", "loading": "Corresponding Loading"}
        | {"N": "N", "Vy": "V_y / V_u|V_y", "Vz": "V_z / V_v|V_z", "Mx": "M_T", "My": "M_y / M_u|M_y"}
        | {"Mz": "M_z / M_v|M_z", "comment": "Section (Material) Member Comment"},
        others="Node|Section No.|Design Situation",
        case_in_name=r"([A-Z]{2}\d+) ! ",
        section_in_text=r"\d+ (?P<heading>[^|]+?) \| (?P<material>\d+ - .+)"
        r"|[^|]+\| *(?P<section>\d+ - [^|]+?) *(\|.*)?",
        totals="Total",
        same_member="Extremes",
    ),
    Layout(
        "ETABS",
        marks=("Unique Name", "Output Case", "Station", "V2|M3"),
        headers={"name": "Unique Name", "case": "Output Case", **_CSI},
        others="Story|Beam|Column|Brace|Label|Element|Elem Station|Location",
        modes=_CSI_MODES,
    ),
    Layout(
        "SAP2000",
        marks=("Frame|Member", "OutputCase|Case", "Station", "V2|M3"),
        headers={"name": "Frame|Member", "case": "OutputCase|Case", **_CSI},
        others="FrameElem|ElemStation",
        modes=_CSI_MODES,
    ),
    Layout(
        "STAAD.Pro",
        marks=("Beam", "L/C", "Node", "Fx"),
        headers={"name": "Beam", "case": "L/C", "node": "Node"}
        | {"N": "Fx", "Vz": "Fy", "Vy": "Fz", "Mx": "Mx", "Mz": "My", "My": "Mz"},
        end_forces=True,
    ),
    Layout(
        "Robot",
        marks=(_ROBOT := "Member/Node/Case|Bar/Node/Case|Barra/Nó/Caso|Member/Point (m)/Case|Bar/Point (m)/Case",),
        headers={"name": _ROBOT, "N": "FX", "Vy": "FY", "Vz": "FZ", "Mx": "MX", "My": "MY", "Mz": "MZ"},
        compression="positive",
        sagging="",
        joined=r"\s*(?P<name>[^/]+?)\s*/\s*(?P<node>[^/]+?)\s*/\s*(?P<case>.+?)(\s*\((C|CQC)\))*",
    ),
    Layout(
        "FEM-Design",
        marks=("ID", "x", "Ty'", "Tz'"),
        headers={
            "name": "ID",
            "at": "x",
            "N": "N",
            "Vy": "Ty'",
            "Vz": "Tz'",
            "Mx": "Mt|Mt,tot",
            "My": "My'",
            "Mz": "Mz'",
        },
        others="Mt,SV|Mt,w|B|Case|Comb",
        sagging="",
        case_in_title=r".*Internal forces.*Load (?:case|comb\.): *(.+)",
    ),
)

# Tables that tell the section of members, the material of a section, or the type of a material.
LISTINGS = (
    Layout(
        "RFEM 6",
        marks=("Section Name", "Assigned to Members No."),
        headers={"members": "Assigned to Members No.", "section": "Section Name", "material": "Material"},
    ),
    Layout(
        "RFEM 6",
        marks=("Member No.", "Section Distribution"),
        headers={"members": "Member No.", "course": "Section Distribution"},
    ),
    Layout(
        "ETABS",
        marks=("UniqueName", "Section Property", "Shape|Auto Select List"),
        headers={"name": "UniqueName", "section": "Section Property"},
    ),
    Layout("ETABS", marks=("Name", "Material", "Shape", "I33"), headers={"section": "Name", "material": "Material"}),
    Layout("ETABS", marks=("Material", "Type", "SymType"), headers={"material": "Material", "type": "Type"}),
)
