"""Prints the times just measured for a suite that has no peer.

Usage: alone.py TABLE FOLDER. The last line is the longest time, in milliseconds.
"""

import sys
from pathlib import Path

table, folder = map(Path, sys.argv[1:])
names = [line.split("\t")[0] for line in table.read_text().splitlines() if line[0] != "#"]
times = [float((folder / f"{index}.ms").read_text()) for index in range(len(names))]
print("Milliseconds")
for name, time in zip(names, times):
    print(f"{name:<28} {time:6.2f}")
print(f"{table.stem}: {max(times):.2f}")
