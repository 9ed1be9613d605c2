"""How much input is taken. Every bound lies well above real use, and docs/files.md states each."""

from rules_core.text import Text, _

MB = 2**20

# Bytes
LARGEST_PLAN_FILE = 10 * MB
LARGEST_HULL_FILE = 64 * MB
LARGEST_DRAWING = 16 * MB
LARGEST_TABLE = 8 * MB  # A workbook or a CSV file, both as it is and unpacked.
LARGEST_ATTACHMENT = 30 * MB
LARGEST_IMAGE = 5 * MB
LARGEST_KEY_FILE = MB // 5
LARGEST_REQUEST = 80 * MB  # Room for a plan with its hull file, so that each file's own reader is the one to refuse.

# JSON
DEEPEST_NESTING = 20
MOST_VALUES = 300_000
MOST_OBJECTS = 30_000
LONGEST_LIST = 5000
MOST_FAULTS = 1000  # That are listed.

# Tables and pictures
MOST_ROWS = 60_000  # Of one sheet.
MOST_CELLS = 200_000
MOST_SHEETS = 200
MOST_TABLE_ROWS = 2000  # Of a table that is imported singly.
MOST_PIXELS = 25_000_000

# Hulls
MOST_TRIANGLES = 500_000
MOST_OFFSETS = 50_000
MOST_STATIONS = 500
MOST_POINTS = 500  # Of one station.
MOST_GHS_LINES = 200_000
MOST_ENTITIES = 50_000  # Of a drawing, with its blocks in place.

# The entries of a plan's lists, by the list's name. The schema bounds the lists of tables and structure itself.
MOST_ENTRIES = {
    **dict.fromkeys(("cargo", "container_rows", "vehicles", "conditions", "attachments"), 200),
    **dict.fromkeys(("tanks", "tank_fill", "tank_fill_ashore", "tank_fill_boarded", "compartments"), 300),
    **dict.fromkeys(("lashings", "points", "windage", "openings", "gear"), 500),
    **dict.fromkeys(("lightship", "weights"), 1000),
    **dict.fromkeys(("buoyancy", "casings", "holds", "hatches", "legs", "sea_areas", "local_requirements"), 100),
    **dict.fromkeys(("operations", "fittings", "rudder_areas_m2", "bow_anchors", "stern_anchors", "mooring_lines"), 20),
}
# Each condition checks each cargo item, lashing and support point anew.
MOST_LOADINGS = 20_000


def too_large(largest: int) -> Text:
    return _("The file is larger than {size} MB.").format(size=f"{largest / MB:.3g}")
