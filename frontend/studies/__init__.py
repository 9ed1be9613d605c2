"""The forms that ask for proposals and margins, and what the page of each answer shows."""
