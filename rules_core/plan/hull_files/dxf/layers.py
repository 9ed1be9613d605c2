"""What a layer holds, going by its name."""

import re
import unicodedata

from rules_core.plan.hull_files.dxf.curves import Curve


def _named(english: str, chinese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])({english})s?(?![a-z])|{chinese}")


CENTRELINE = _named(r"c\.?l|cent(re|er)([ _-]?line)?", "中心线|中线")
BASELINE = _named(r"b\.?l|base([ _-]?line)?", "基线")
OTHER_LINES = _named(
    "grid|wl|dwl|water[ _-]?line|buttock|diagonal|dim|dimension|text|border|title|defpoint|sheer|chine|knuckle|"
    "deck[ _-]?(edge|line|side)|profile",
    "格子|网格|水线|纵剖|斜剖|标注|尺寸|文字|图框|标题|边线|折角|舷墙",
)


def is_for(kind: re.Pattern[str], layer: str) -> bool:
    return bool(kind.search(unicodedata.normalize("NFKC", layer).lower()))


def of_sections(curves: list[Curve]) -> list[Curve]:
    """All but the curves on layers that are named for something else."""
    others = {
        layer
        for layer in {curve.layer for curve in curves}
        if any(is_for(kind, layer) for kind in (CENTRELINE, BASELINE, OTHER_LINES))
    }
    return [curve for curve in curves if curve.layer not in others]
