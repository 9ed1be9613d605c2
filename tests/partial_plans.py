"""The pontoon with fields left out or changed."""

from tests.plans import pontoon


def locations(data, trail=()):
    for key, content in data.items() if isinstance(data, dict) else enumerate(data):
        yield (*trail, key)
        if isinstance(content, dict | list):
            yield from locations(content, (*trail, key))


def holder_of(data, location):
    for key in location[:-1]:
        data = data[key]
    return data


def path_of(location):
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in location)[1:]


def filled_pontoon():
    plan = pontoon()
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.5}
    return plan


REQUIRED = {"format", "kind", "name", "form", "Centre", "tank_fill", "tanks", "vessel"}
NEEDED = [
    location
    for location in locations(filled_pontoon())
    if isinstance(location[-1], str) and location[-1] not in REQUIRED and location[-2:] != ("support", "type")
]


def without(location):
    plan = filled_pontoon()
    del holder_of(plan, location)[location[-1]]
    return plan
