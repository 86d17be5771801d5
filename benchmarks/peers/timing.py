"""How the peers are timed, and where the jobs and Symplot's times are."""

import statistics
import time


def rows_of(table):
    return [line.split("\t") for line in table.read_text().splitlines() if line[0] != "#"]


def time_of(folder, index):
    return float((folder / f"{index}.ms").read_text())


def milliseconds(job):
    """The median of seven rounds, or the better of two where one takes over a second."""
    times = []
    while len(times) < (2 if times and times[0] > 1000 else 7):
        start = time.perf_counter()
        job()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median_low(times)
