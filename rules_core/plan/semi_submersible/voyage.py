"""The route, its weather, and the motions that the weather causes."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.booklet import Columns
from rules_core.plan.fields import (
    Flag,
    Line,
    MassOrZero,
    Name,
    Named,
    Paragraphs,
    Part,
    Point,
    WaterDensity,
    optional,
    required,
)
from rules_core.plan.semi_submersible.fields import (
    ROWS,
    Coefficient,
    DampingRatio,
    Degrees,
    Exponent,
    Knots,
    Miles,
    Motion,
    Occurrences,
    Peakedness,
    Tilt,
    WaveHeight,
    WavePeriod,
    WindSpeed,
)
from rules_core.text import _

Amplitudes = Annotated[list[Motion], ROWS]
Phases = Annotated[list[Degrees], ROWS]


class Leg(Named):
    distance_nmi: Miles | None = optional(_("Distance"))
    speed_knots: Knots | None = optional(_("Speed"))
    sea_area: Name | None = optional(_("Sea area"))


class WaveScatter(Columns):
    """For the month of the voyage. A height may be repeated, as it is for each period in a scatter diagram."""

    height_m: Annotated[list[WaveHeight], ROWS] = required(_("Upper bound of the significant wave height"))
    occurrences: Annotated[list[Occurrences], ROWS] = required(_("Occurrences"))


class WindScatter(Columns):
    speed_m_s: Annotated[list[WindSpeed], ROWS] = required(_("Upper bound of the wind speed"))
    occurrences: Annotated[list[Occurrences], ROWS] = required(_("Occurrences"))


class SeaArea(Named):
    database: Line | None = optional(_("Database and month"))
    waves: WaveScatter | None = optional(_("Wave scatter table"))
    winds: WindScatter | None = optional(_("Wind scatter table"))


class SeaRoute(Part):
    departure: Name | None = optional(_("Place of departure"))
    destination: Name | None = optional(_("Destination"))
    water_density_t_m3: WaterDensity = optional(_("Water density"), 1.025)
    legs: list[Leg] = optional(_("Legs"), [])
    sea_areas: list[SeaArea] = optional(_("Sea areas"), [])


class Redundancy(Part):
    main_engines: Flag | None = optional(_("Two or more independent main engines"))
    fuel_supplies: Flag | None = optional(_("Two or more independent fuel supplies"))
    transmissions: Flag | None = optional(_("Two or more independent power transmissions"))
    switchboards: Flag | None = optional(_("Two or more independent switchboards"))
    steering: Flag | None = optional(_("Two or more independent means of steering from the bridge"))
    holds_heading: Flag | None = optional(_("Holds her heading in the design sea after any single failure"))


class Weather(Part):
    source: Literal["given", "scatter"] | None = optional(_("Source of the design values"))
    wave_height_m: WaveHeight | None = optional(_("Significant wave height"))
    wind_speed_m_s: WindSpeed | None = optional(_("Mean wind speed"))
    peak_period_s: WavePeriod | None = optional(_("Peak period"))
    short_exposure: Flag = optional(_("Use the actual exposure where it is under 30 days"), False)
    wind_coefficient: Coefficient | None = optional(_("Shape and height coefficient of the wind force"))
    reduce_by_heading: Flag = optional(_("Reduce the wave height by heading"), False)
    redundancy: Redundancy = Field(default_factory=Redundancy, title=_("Redundant propulsion").en)


class GivenMotions(Part):
    """Extremes at the cargo's centre of gravity. The acceleration lies along the deck and includes g·sin(angle)."""

    acceleration_m_s2: Motion | None = optional(_("Acceleration along the deck"))
    heave_m_s2: Motion | None = optional(_("Vertical acceleration"))
    angle_deg: Tilt | None = optional(_("Angle of roll or pitch"))
    angular_acceleration_deg_s2: Motion | None = optional(_("Angular acceleration"))
    wind_angle_deg: Tilt | None = optional(_("Extreme wind heel or trim"))
    mean_wind_angle_deg: Tilt | None = optional(_("Mean wind heel or trim"))
    wind_force_t: MassOrZero | None = optional(_("Extreme wind force"))


class Motions(Part):
    source: Literal["given", "calculated", "imported"] | None = optional(_("Source of the motions"))
    reference: Line | None = optional(_("Analysis that the motions or operators come from"))
    transverse: GivenMotions = Field(default_factory=GivenMotions, title=_("Transverse").en)
    longitudinal: GivenMotions = Field(default_factory=GivenMotions, title=_("Longitudinal").en)
    spectrum: Literal["jonswap", "pierson_moskowitz"] = optional(_("Wave spectrum"), "jonswap")
    peakedness: Peakedness = optional(_("JONSWAP peak enhancement factor"), 3.3)
    spreading_exponent: Exponent | None = optional(_("Exponent of the cosine spreading"))
    spreading_grounds: Paragraphs | None = optional(_("Grounds for a short-crested sea"))
    roll_damping: DampingRatio | None = optional(_("Viscous roll damping, as a share of critical"))
    roll_damping_source: Line | None = optional(_("Source of the roll damping"))


class OperatorRows(Columns):
    """A row for each heading and period. With the wave as cos(ωt), a motion is amplitude × cos(ωt + phase)."""

    heading_deg: Phases = required(_("Heading"))
    period_s: Annotated[list[WavePeriod], ROWS] = required(_("Wave period"))
    surge_m_m: Amplitudes = required(_("Surge"))
    surge_phase_deg: Phases = required(_("Phase of surge"))
    sway_m_m: Amplitudes = required(_("Sway"))
    sway_phase_deg: Phases = required(_("Phase of sway"))
    heave_m_m: Amplitudes = required(_("Heave"))
    heave_phase_deg: Phases = required(_("Phase of heave"))
    roll_deg_m: Amplitudes = required(_("Roll"))
    roll_phase_deg: Phases = required(_("Phase of roll"))
    pitch_deg_m: Amplitudes = required(_("Pitch"))
    pitch_phase_deg: Phases = required(_("Phase of pitch"))
    yaw_deg_m: Amplitudes = required(_("Yaw"))
    yaw_phase_deg: Phases = required(_("Phase of yaw"))


class ImportedOperators(Part):
    origin_m: Point = required(_("Point whose motions the table gives"))
    table: OperatorRows = required(_("Response operators"))
