"""Prints the times just measured for a suite that has no peer.

Usage: alone.py TABLE FOLDER. The last line is the longest time, in milliseconds.
"""

import sys
from pathlib import Path

from timing import rows_of, time_of

table, folder = map(Path, sys.argv[1:])
names = [row[0] for row in rows_of(table)]
times = [time_of(folder, index) for index in range(len(names))]
print("Milliseconds")
for name, time in zip(names, times):
    print(f"{name:<28} {time:6.2f}")
print(f"{table.stem}: {max(times):.2f}")
