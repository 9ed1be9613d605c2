"""What the searches have to say besides the plan."""

from dataclasses import dataclass, field

from rules_core.design.proposal import Conflict, Material, Schedule
from rules_core.text import Text, _, listed, sentences
from rules_core.working.values import Unknown


@dataclass
class Notes:
    provisos: list[Text] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)
    materials: list[Material] = field(default_factory=list)
    schedules: list[Schedule] = field(default_factory=list)
    is_complete: bool = True

    def ask(self, what: Text, unknown: Unknown) -> None:
        """Nothing is made up in place of what the plan lacks."""
        lacking = [_("Enter {fields}.").format(fields=listed(unknown.fields))] if unknown.fields else []
        self.provisos.append(sentences([what, *unknown.reasons, *lacking]))

    def undesigned(self, what: Text, unknown: Unknown) -> None:
        self.ask(what, unknown)
        self.is_complete = False

    def conflict(self, message: Text, *checks: str) -> None:
        self.conflicts.append(Conflict(message=message, checks=list(dict.fromkeys(checks))))
