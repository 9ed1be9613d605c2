"""These only turn what was typed into a question. The question's own schema decides whether it is valid."""

import json
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.language import current_language
from frontend.editor.terms import term
from reports.figures import exact, unit_sign
from rules_core.design.margins.questions import Consignment, EnvelopeTerms, Uncertainty
from rules_core.plan import Plan, PlanError
from rules_core.plan.design import DesignOptions
from rules_core.plan.fields import Part, unit_of
from rules_core.plan.numbers import Notation, NumberError, plain
from vessels.parts import Data

GIRDER_HELP = _("Untick this for stability alone, or where the hull girder is not described.")


class Number(forms.CharField):
    """Text, so that a mistyped number comes back as it was typed."""

    def __init__(self, help_text: Any = "") -> None:
        super().__init__(required=False, help_text=help_text, widget=forms.TextInput({"inputmode": "decimal"}))

    def prepare_value(self, value: Any) -> Any:
        return exact(value) if isinstance(value, int | float) else value

    def clean(self, value: Any) -> float | None:
        text = plain(super().clean(value))
        try:
            return Notation().number(text) if text else None
        except NumberError as error:
            raise forms.ValidationError(error.message[current_language()]) from None


class QuestionForm(forms.Form):
    schema: ClassVar[type[Part]]

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        for name, field in self.fields.items():
            if field.label is None:
                unit = "%" if name.endswith("_percent") else unit_sign(unit_of(name))
                field.label = self.schema.title_of(name)[current_language()] + (f" ({unit})" if unit else "")

    def question(self) -> Data:
        return {name: value for name, value in self.cleaned_data.items() if value is not None}

    def refuse(self, error: PlanError) -> None:
        for fault in error.faults:
            field, language = fault.field.removeprefix("design.").partition(".")[0], current_language()
            if field in self.fields:
                self.add_error(field, fault.message[language])
            else:
                self.add_error(None, fault.describe(language))


class SensitivityForm(QuestionForm):
    schema = Uncertainty
    mass_percent = Number(_("Each figure applies either way, to every cargo item."))
    x_m, y_m, z_m = Number(), Number(), Number()


class FleetForm(QuestionForm):
    schema = Consignment
    mass_t, centre_height_m = Number(), Number(_("With its piers."))
    length_m, breadth_m, height_m = Number(), Number(), Number()
    zone = forms.ChoiceField(choices=[(zone, zone) for zone in "ABC"])
    rapids = forms.TypedChoiceField(
        choices=[("", _("No rapids")), ("J2", "J2"), ("J1", "J1")], required=False, empty_value=None
    )
    hull_girder = forms.BooleanField(required=False, initial=True, help_text=GIRDER_HELP)

    def question(self) -> Data:
        return {"rapids": None} | super().question()


class EnvelopeForm(QuestionForm):
    schema = EnvelopeTerms
    length_m = Number(_("Left blank, a quarter of the ship's."))
    height_m = Number(_("For the wind. The cargo is always at least twice as tall as its centre is high."))
    x_m = Number(_("Left blank, where a full load trims her level."))
    ballast = forms.MultipleChoiceField(
        required=False, label=_("Full ballast tanks"), widget=forms.CheckboxSelectMultiple
    )
    hull_girder = forms.BooleanField(required=False, initial=True, help_text=GIRDER_HELP)

    def __init__(self, posted: Any, vessel: Data, asked: Data) -> None:
        super().__init__(posted, initial=asked | {"ballast": [*asked.get("ballast", ())]})
        tanks = [tank["name"] for tank in vessel.get("tanks") or [] if tank.get("use") == "ballast"]
        _offer(self, "ballast", [(name, name) for name in tanks])

    def question(self) -> Data:
        return super().question() | {"ballast": dict.fromkeys(self.cleaned_data.get("ballast", ()), 1)}


class ProposalForm(QuestionForm):
    schema = DesignOptions
    objective = forms.ChoiceField(choices=[("fewest", _("The fewest lashings")), ("lightest", _("The lightest gear"))])
    cautious = forms.BooleanField(
        required=False,
        help_text=_("Where it can, it also clears the lashings' advisories. That may take more of them."),
    )
    deepest_draught_m, largest_trim_m = Number(), Number()
    largest_heel_deg = Number(_("These three are your own limits, besides the rules'. Each may be left blank."))
    gear = forms.MultipleChoiceField(
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=_("From this plan and your library. With none ticked, Keelblock's own range is used."),
    )
    locks = forms.MultipleChoiceField(required=False)

    def __init__(self, posted: Any, plan: Plan, asked: Data, library: list[Data]) -> None:
        own = [each.model_dump(mode="json", exclude_unset=True) for each in plan.design.gear]
        self._gear = {each["name"]: each for each in (*asked.get("gear", []), *library, *own)}
        ticked = {
            "gear": [each["name"] for each in asked.get("gear", library)],
            "locks": [_key(**lock) for lock in asked.get("locks", [])],
        }
        super().__init__(posted, initial={"cautious": plan.design.cautious} | asked | ticked)
        self._groups = _lock_groups(plan, [*(each.model_dump() for each in plan.design.locks), *asked.get("locks", [])])
        _offer(self, "gear", [(name, name) for name in self._gear])
        _offer(self, "locks", [choice for _title, _is_folded, choices in self._groups for choice in choices])

    def lock_groups(self) -> list[Data]:
        ticked, groups = set(self["locks"].value() or ()), []
        for title, is_folded, choices in self._groups:
            boxes = [(key, label, key in ticked) for key, label in choices]
            groups.append({"title": title, "boxes": boxes, "is_folded": is_folded and not any(b[2] for b in boxes)})
        return groups

    def question(self) -> Data:
        """A limit that is left blank is lifted, even if the plan has one."""
        given = self.cleaned_data
        chosen = [self._gear[name] for name in given.get("gear", ())]
        return given | {"gear": chosen, "locks": [json.loads(key) for key in given["locks"]]}


def _offer(form: forms.Form, name: str, choices: list[tuple[str, Any]]) -> None:
    field = form.fields[name]
    assert isinstance(field, forms.ChoiceField)
    field.choices = choices
    if not choices:
        del form.fields[name]


def _key(**lock: str | None) -> str:
    return json.dumps({field: name for field, name in sorted(lock.items()) if name}, ensure_ascii=False)


def _lock_groups(plan: Plan, own: list[Data]) -> list[tuple[Any, bool, list[tuple[str, Any]]]]:
    """Each group's title, whether it starts folded, and its locks. Any others that are known come last."""
    groups: list[tuple[Any, bool, list[tuple[str, Any]]]] = []
    parts = ("stowage", _("Position")), ("piers", _("Piers")), ("lashings", _("All lashings"))
    for item in plan.cargo:
        groups.append((item.name, False, [(_key(part=part, cargo=item.name), label) for part, label in parts]))
        singly = [(_key(part="lashings", cargo=item.name, lashing=e.name), e.name) for e in item.lashings or []]
        groups.append((_("%(name)s: single lashings") % {"name": item.name}, True, singly))
    tanks = [tank.name for tank in plan.vessel.tanks if tank.use == "ballast"]
    conditions = [condition.name for condition in plan.conditions if tanks]
    groups += [
        (_("Ballast"), False, [(_key(part="ballast"), _("All ballast"))]),
        (_("Ballast by condition"), True, [(_key(part="ballast", condition=name), name) for name in conditions]),
        (_("Ballast by tank"), True, [(_key(part="ballast", tank=name), name) for name in tanks]),
    ]
    offered = {key for _title, _is_folded, choices in groups for key, _label in choices}
    others = {
        _key(**lock): " › ".join(term("Lock.part", v) if k == "part" else v for k, v in lock.items() if v)
        for lock in own
    }
    groups.append((_("Other locks"), False, [pair for pair in others.items() if pair[0] not in offered]))
    return [group for group in groups if group[2]]
