"""How the peers are timed."""

import statistics
import time


def milliseconds(job):
    """The median of seven rounds, or the better of two where one takes over a second."""
    times = []
    while len(times) < (2 if times and times[0] > 1000 else 7):
        start = time.perf_counter()
        job()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median_low(times)
