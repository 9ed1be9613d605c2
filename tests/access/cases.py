"""How each area describes its routes to tests/keelblock/test_access.py.

An area has `ROUTES`, which maps each route's name to a `Route`, and `THINGS`, which maps the name of each stored thing
to a function that makes it from a `World`. A thing is made when it is first asked for.
"""

from dataclasses import dataclass, field
from types import SimpleNamespace

# The yard has an owner, a colleague, an administrator, and a reviewer who can only read there. The surveyor and the
# chief are a reviewer and the administrator of the society that the yard submits to. The outsider administers a rival.
ADMINISTRATORS = frozenset({"administrator"})
DESIGNERS = ADMINISTRATORS | {"owner", "colleague"}
OFFICE = DESIGNERS | {"reviewer"}
SURVEYORS = frozenset({"surveyor"})
SOCIETY = SURVEYORS | {"chief"}
PARTIES = OFFICE | SOCIETY  # The society only once the job has been submitted to it.
USERS = PARTIES | {"outsider"}
ANYONE = USERS | {"anonymous"}
# Where the address names nothing stored, users of other organisations work on their own data.
ANY_ADMINISTRATOR = ADMINISTRATORS | {"chief", "outsider"}
ANY_DESIGNER = DESIGNERS | ANY_ADMINISTRATOR


@dataclass(frozen=True)
class Route:
    things: list[str] = field(default_factory=list)  # What the address names, in order.
    writes: dict = field(default_factory=dict)  # For each method but GET, a valid body or a function of the World.
    readers: frozenset | None = None  # By default the OFFICE, or USERS if there are no things. Empty if GET is 405.
    writers: frozenset | None = None  # By default the DESIGNERS, or ANY_DESIGNER if there are no things.
    query: dict | None = None
    lists: list[str] = field(default_factory=list)  # The things whose ids its readers of the yard see, and no outsider.
    is_json: bool = False  # Whether a page's route takes its body as JSON, as REST does.

    def allowed(self, method):
        if method == "GET":
            return self.readers if self.readers is not None else OFFICE if self.things else USERS
        return self.writers if self.writers is not None else DESIGNERS if self.things else ANY_DESIGNER


NOBODY = frozenset()


class World(SimpleNamespace):
    """The users by the names above, and the things."""

    def __getattr__(self, name):
        if name not in self.makers:
            raise AttributeError(name)
        setattr(self, name, self.makers[name](self))
        return getattr(self, name)

    def id_of(self, name):
        thing = getattr(self, name)
        return getattr(thing, "id", thing)
