"""One backup file for both set-ups, which restores into either, and into every later version.

`archive` is the file, `tables` turns rows into its lines and back, and `making` and `restoring` are the two commands.
A backup names the migrations that shaped its rows. Restoring migrates to just there, loads them, and migrates on.
"""
