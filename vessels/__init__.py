"""An organisation's fleet, and the versions of vessels that plans pin."""
