THINGS = {}
ROUTES = {}
