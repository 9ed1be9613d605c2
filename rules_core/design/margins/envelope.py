"""The cargoes that a vessel can take: mass against the height of the centre of gravity, on each route."""

from collections.abc import Callable
from itertools import pairwise

from rules_core import __version__
from rules_core.design.margins import statements
from rules_core.design.margins.answers import EdgePoint, Envelope, Limit, RouteEnvelope
from rules_core.design.margins.bearing import Borne, borne
from rules_core.design.margins.berth import Berth, berth_for
from rules_core.design.margins.questions import EnvelopeTerms, Rapids, Zone
from rules_core.design.margins.tracing import Tracing
from rules_core.design.margins.trials import LOWEST_CENTRE_M, Trials, obstacles
from rules_core.plan.vessel import Vessel
from rules_core.working.values import Unknown

ZONES: tuple[Zone, ...] = ("A", "B", "C")
REACHES: tuple[Rapids, ...] = (None, "J2", "J1")
PROOFS = 3


def envelope(
    vessel: Vessel, terms: EnvelopeTerms | None = None, progress: Callable[[float], object] | None = None
) -> Envelope:
    """Raises PlanError if the terms do not suit the vessel."""
    terms, report = terms or EnvelopeTerms(), progress or (lambda share: None)
    berth = berth_for(vessel, terms)
    routes = [] if isinstance(berth, Unknown) else _routes(berth, report)
    lacking = [name for route in routes for limit in route.obstacles for name in limit.missing]
    return Envelope(
        product_version=__version__,
        placing=None if isinstance(berth, Unknown) else berth.placing,
        missing=list(berth.fields if isinstance(berth, Unknown) else dict.fromkeys(lacking)),
        assumptions=[] if isinstance(berth, Unknown) else statements.of_envelope(berth),
        covered=statements.covered(terms.hull_girder),
        not_covered=statements.not_covered(terms.hull_girder),
        routes=routes,
    )


def _routes(berth: Berth, progress: Callable[[float], object]) -> list[RouteEnvelope]:
    trials = [Trials(berth, zone, rapids) for zone in ZONES for rapids in REACHES]
    girders = _girders(trials, lambda share: progress(0.3 * share)) if berth.terms.hull_girder else {}
    sound = [each for each in trials if each not in girders or not girders[each].obstacles]
    tracing = Tracing(sound, lambda share: progress(0.3 + 0.5 * share)) if sound else None
    routes = []
    for index, each in enumerate(trials):
        progress(0.8 + 0.2 * index / len(trials))
        route = _stable(each, *tracing.edge(sound.index(each))) if tracing and each in sound else _stable(each, [])
        routes.append(_proved(_within(route, girders[each]) if girders else route, each))
    return routes


def _girders(trials: list[Trials], progress: Callable[[float], object]) -> dict[Trials, Borne]:
    found: dict[tuple[str, bool], Borne] = {}
    alike = {each: (each.zone, each.zone == "C" and bool(each.rapids)) for each in trials}  # Rapids alter only zone C.
    for index, (each, structure) in enumerate(alike.items()):
        progress(index / len(trials))
        found[structure] = found.get(structure) or borne(each)
    return {each: found[structure] for each, structure in alike.items()}


def _stable(
    trials: Trials, edge: list[EdgePoint], lighter: float | None = None, heavier: float | None = None
) -> RouteEnvelope:
    def stopping(mass: float | None) -> list[Limit]:
        return obstacles(trials.stability(mass, LOWEST_CENTRE_M)) if mass else []

    return RouteEnvelope(
        zone=trials.zone,
        rapids=trials.rapids,
        edge=edge,
        lighter=next(iter(stopping(lighter)), None),
        heavier=next(iter(stopping(heavier)), None),
        obstacles=[] if edge else stopping(trials.berth.deadweight / 2),
    )


def _within(route: RouteEnvelope, bears: Borne) -> RouteEnvelope:
    if not route.edge:
        return _barred(route, [*bears.obstacles, *route.obstacles])
    first, last = route.edge[0].mass_t, route.edge[-1].mass_t
    low, high = max(first, bears.lightest), min(last, bears.heaviest)
    if low >= high:
        return _barred(route, [limit for limit in (bears.lighter, bears.heavier) if limit])

    def cut(mass: float) -> EdgePoint:
        nearest = min(route.edge, key=lambda point: abs(point.mass_t - mass))
        return nearest.model_copy(update={"mass_t": mass, "centre_height_m": round(route.height_at(mass) or 0, 3)})

    edge = [cut(low), *(point for point in route.edge if low < point.mass_t < high), cut(high)]
    lighter, heavier = bears.lighter if low > first else route.lighter, bears.heavier if high < last else route.heavier
    return route.model_copy(update={"edge": edge, "lighter": lighter, "heavier": heavier})


def _proved(route: RouteEnvelope, trials: Trials) -> RouteEnvelope:
    """The search takes a short cut past the trim. So the real checks try the edge, which sinks until they pass."""
    between = [(a.mass_t + b.mass_t) / 2 for a, b in pairwise(route.edge)]
    spread = {between[(len(between) - 1) * number // (PROOFS - 1)] for number in range(PROOFS) if between}
    for mass in sorted(spread):
        while stopping := obstacles(trials.stability(mass, height := route.height_at(mass) or LOWEST_CENTRE_M)):
            if height <= LOWEST_CENTRE_M:
                return _barred(route, stopping)
            lower = [max(round(0.97 * point.centre_height_m, 3), LOWEST_CENTRE_M) for point in route.edge]
            edge = [point.model_copy(update={"centre_height_m": z}) for point, z in zip(route.edge, lower, strict=True)]
            route = route.model_copy(update={"edge": edge})
    return route


def _barred(route: RouteEnvelope, reasons: list[Limit]) -> RouteEnvelope:
    return RouteEnvelope(zone=route.zone, rapids=route.rapids, edge=[], obstacles=reasons)
