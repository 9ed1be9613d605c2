"""A whole plan as a workbook: its layout, and the reader. It needs no words, since a workbook carries its own keys."""
