"""Makes a sheet that was filled under the consultation draft cite the draft."""

from dataclasses import replace

from rules_core.assess.inland.guideline import PUBLISHED
from rules_core.rules.gd008_2026.lashing_requirements import TIPPING_HEIGHT
from rules_core.rules.gd008_2026.readings import NO_FRICTION
from rules_core.rules.gd008_draft import clause
from rules_core.rules.gd008_draft.numbering import cited
from rules_core.working.sheet import Sheet

# The cautious result keeps to these, though the draft has others.
PUBLISHED_FORMULAS = {
    (each.clause, each.symbol)
    for each in (PUBLISHED.transverse_tension, PUBLISHED.longitudinal_tension, PUBLISHED.tipping_moment)
}


def cite_the_draft(sheet: Sheet) -> None:
    ledger = sheet.ledger
    sheet.checks[:] = [
        check.model_copy(
            update={
                "clause": clause("3.2.1(3)") if check.id == TIPPING_HEIGHT.id else cited(check.clause),
                "readings": [id for id in check.readings if id != NO_FRICTION.id],
            }
        )
        for check in sheet.checks
    ]
    for index, step in enumerate(ledger.steps):
        if step.clause and (step.clause, step.symbol) not in PUBLISHED_FORMULAS:
            ledger.steps[index] = step.model_copy(update={"clause": cited(step.clause)})
    ledger.readings.pop(NO_FRICTION.id, None)
    ledger.readings.update({id: replace(each, clause=cited(each.clause)) for id, each in ledger.readings.items()})
