from reports.layout import Contents

BOOKS: dict[str, Contents] = {}
