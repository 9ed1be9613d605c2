"""The server's half of the editor. The browser's half is in static/frontend/editor."""
