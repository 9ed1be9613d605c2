"""Linear static finite elements for stiffened plating. Nothing here knows a rule or a kind of ship."""
