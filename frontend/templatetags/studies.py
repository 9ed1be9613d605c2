from django import template

from accounts.models import User
from assessments.models.studies import Topic
from frontend.studies.margins import envelope_context
from vessels.models import Vessel
from vessels.parts import Data

register = template.Library()


@register.inclusion_tag("frontend/studies/vessel_envelope.html")
def vessel_envelope(vessel: Vessel, user: User) -> Data:
    """Her latest envelope, unless she has changed since."""
    study = vessel.studies.filter(topic=Topic.ENVELOPE, failure="").first()
    is_current = study is not None and study.basis["version"] == vessel.current.number
    shown = envelope_context(study) if study and is_current and study.is_finished else {}
    return shown | {"vessel": vessel, "user": user, "study": study if is_current else None, "had_one": bool(study)}
