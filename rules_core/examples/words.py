"""The examples' titles and the names of their vessels, in both languages."""

from rules_core.text import _

_TEXTS = (
    _("Containers and lorries on one deck"),
    _("3,500 t inland floating dock"),
    _("620 t pressure vessel in the hold of a large-hatch ship"),
    _("1,100 t reactor in zone A, lashings too weak"),
    _("A 9,000 t accommodation barge, floated on to a 180 m semi-submersible"),
    _("380 t transformer on a deck ship with shaped lines"),
    _("Tall module on a narrow ship through a J1 reach, too tender"),
    _("380 t transformer through a J2 reach"),
    _("Two items off the centreline, one too short for the pier formula"),
    _("Example deck ship 55"),
    _("Example deck ship 62"),
    _("Example deck ship 75"),
    _("Example deck ship 90"),
    _("Example shaped deck ship 62"),
    _("Example large-hatch ship 88"),
    _("Example dock 3500"),
    _("Example semi-submersible"),
)
WORDS = {text.en: text for text in _TEXTS}
