"""An approval, as its papers state it."""

from dataclasses import dataclass, field
from datetime import date

from rules_core.working.result import Check, Result


@dataclass(frozen=True)
class Acceptance:
    """A reviewer's word on some checks. `attachment` names the outside calculation that stands in for them."""

    checks: list[Check]
    reviewer: str
    grounds: str = ""
    attachment: str = ""


@dataclass(frozen=True)
class Approval:
    """`paper_number` and `address` are those of the one paper in hand. `papers` has every paper's number and kind."""

    number: str
    paper_number: str
    address: str
    organisation: str
    reviewer: str
    applicant: str
    day: date
    revision_sha256: str
    result_sha256: str
    remarks: str = ""
    stamp_png: bytes | None = None
    papers: list[tuple[str, str]] = field(default_factory=list)
    on_grounds: list[Acceptance] = field(default_factory=list)
    outside_calculations: list[Acceptance] = field(default_factory=list)
    acknowledged: list[Acceptance] = field(default_factory=list)

    @property
    def has_exceptions(self) -> bool:
        """Whether it rests on anything that Keelblock did not pass."""
        return bool(self.on_grounds or self.outside_calculations)

    @property
    def has_public_address(self) -> bool:
        """An installation that has none can give only the path."""
        return not self.address.startswith("/")

    def require_to_cover(self, result: Result) -> None:
        """No paper may be silent on a check that did not pass, whatever let the approval through."""
        answered = {
            "fail": self.on_grounds,
            "needs_input": self.on_grounds + self.outside_calculations,
            "advisory": self.acknowledged,
        }
        for check in result.checks:
            if check.status in answered and not any(check in each.checks for each in answered[check.status]):
                raise ValueError(f"Approval {self.number} says nothing of {check.key}, whose status is {check.status}.")
        if result.verdict != "pass" and not self.has_exceptions:
            raise ValueError(f"Approval {self.number} is of a result in which no check was made.")
