"""How numbers and units are written."""

import math

from rules_core.working.result import Check, Step

DECIMALS = {"m": 3, "t": 2, "kN": 1, "deg": 2, "t*m": 1, "kN*m": 1, "km/h": 1}
SIGNIFICANT_DIGITS = 4
UNITS = {"-": "", "deg": "°", "deg/m": "°/m"}
RELATIONS = {"<=": "≤", ">=": "≥"}


def exact(number: float) -> str:
    """A number as it was entered, or as a rule prints it."""
    return _signed(f"{number:.9f}".rstrip("0").removesuffix("."))


def rounded(number: float, unit: str, more_decimals: int = 0) -> str:
    magnitude = math.floor(math.log10(abs(number))) if abs(number) > 1e-9 else 0
    decimals = DECIMALS.get(unit, min(max(SIGNIFICANT_DIGITS - 1 - magnitude, 0), 7))
    return _signed(f"{number:.{decimals + more_decimals}f}")


def _signed(digits: str) -> str:
    return digits.replace("-", "−" if float(digits) else "")


def figure(step: Step) -> str:
    is_given = step.expression is None and not step.inputs and (step.field or step.clause or not step.note)
    is_small = step.unit == "m" and 0.0005 < abs(step.value) < 0.2  # Such as a heeling lever, which is divided by.
    return exact(step.value) if is_given else rounded(step.value, step.unit, int(is_small))


def unit_sign(unit: str) -> str:
    return UNITS.get(unit, unit.translate(str.maketrans("2346*", "²³⁴⁶·")))


def with_unit(digits: str, unit: str) -> str:
    return digits + ("" if unit in UNITS else "\N{NO-BREAK SPACE}") + unit_sign(unit)


def compared(check: Check, steps: list[Step]) -> tuple[str, str]:
    """A check's value and limit, with as many decimals as it takes for a breach to show."""
    if check.value_step is None or check.limit_step is None:
        return "", ""
    value, limit = steps[check.value_step], steps[check.limit_step]
    pair = figure(value), figure(limit)
    for more in range(1, 8):
        if check.status == "pass" or len({float(digits.replace("−", "-")) for digits in pair}) == 2:
            break
        pair = rounded(value.value, value.unit, more), rounded(limit.value, limit.unit, more)
    return with_unit(pair[0], value.unit), f"{RELATIONS[check.relation or '<=']} {with_unit(pair[1], limit.unit)}"


def percentage(utilisation: float | None) -> str:
    """Rounded up, so that a breach never reads 100%."""
    if utilisation is None:
        return ""
    return "> 999%" if utilisation > 9.99 else f"{math.ceil(utilisation * 100 - 1e-7)}%"
