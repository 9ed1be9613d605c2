from reports.layout import Contents, Layout

BOOKS: dict[str, Contents] = {}
LAYOUT = Layout(tuple(BOOKS), (), lambda report: [])
