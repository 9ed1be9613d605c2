"""The files in which a finite-element model leaves the product, by their endings."""

from collections.abc import Callable

from reports.words import _
from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.nastran import bdf
from rules_core.structure.fe.vtu import vtu

NO_MODEL = _("No finite-element model was solved for this plan, so there is none to write.")
WRITERS: dict[str, Callable[[Study], bytes]] = {
    "bdf": lambda study: bdf(study.model, study.cases, study.title.en),
    "vtu": vtu,
}
