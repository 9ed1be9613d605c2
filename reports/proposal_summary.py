"""What the command line prints of a proposal."""

from collections.abc import Iterable, Iterator

from reports import summary
from reports.words import _
from rules_core.design.proposal import Material, Proposal, Schedule
from rules_core.text import Text, listed

OTHER_KIND = _("The design assistant works on plans for heavy cargo on an inland ship.")
NO_REMEDY = _("No single change that was tried would do.")


def described(proposal: Proposal, language: str) -> str:
    """It ends with the assessment of the proposed plan."""
    assert proposal.result
    changes = [_named(each.subject, each.description) for each in proposal.changes]
    conflicts = [each.message for each in proposal.conflicts]
    remedies = [each.description for each in proposal.remedies]
    if conflicts and not remedies:
        conflicts = [*conflicts, NO_REMEDY]
    sections: list[tuple[Text, Iterable[Text]]] = [
        (_("Proposed changes"), changes or [_("Nothing is changed.")]),
        (_("Bill of materials"), map(_material, proposal.materials)),
        *((_named(each.condition, _("Pumping schedule")), _steps(each)) for each in proposal.schedules),
        (_("To be fitted, confirmed or entered"), proposal.provisos),
        (_("Requirements that conflict"), conflicts),
        (_("Any one of these would do"), remedies),
    ]
    blocks = [[title[language], *(f"  {line[language]}" for line in lines)] for title, lines in sections]
    return "\n\n".join(
        [*("\n".join(block) for block in blocks if block[1:]), summary.outcome(proposal.result, language)]
    )


def _named(name: str, words: Text) -> Text:
    return _("{name}: {words}").format(name=name, words=words)


def _material(line: Material) -> Text:
    load = _("load {load:.0f} kN") if line.kind == "pier" else _("safe working load {load:.0f} kN")
    figures: list[Text | str] = [load.format(load=line.load_kn)] if line.load_kn else []
    figures += [_("{length:.1f} m in all").format(length=line.length_m)] if line.length_m else []
    figures += [f"{line.mass_kg:.0f} kg"] if line.mass_kg else []
    counted = Text(*(f"{line.count} × {words}" for words in (line.description.en, line.description.zh)))
    return _named(line.cargo, listed([counted, *figures]))


def _steps(schedule: Schedule) -> Iterator[Text]:
    for step in schedule.steps:
        figures: list[Text | str] = [_("{share:.0%} of the load aboard").format(share=step.share_aboard)]
        if step.ramp_step_m is not None:
            figures.append(_("deck {step:+.2f} m from the quay").format(step=step.ramp_step_m))
        figures += [f"{tank} {volume:+.1f} m³" for tank, volume in step.pumped_m3.items()]
        figures += [f"{step.duration_min:.1f} min"] if step.duration_min else []
        yield _named(f"#{step.stage}", listed(figures))
