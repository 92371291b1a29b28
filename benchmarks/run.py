"""Measures the speed targets, side by side in one run. For Linux or macOS.

    uv run --compile-bytecode --python 3.12 --with mento==1.6 python benchmarks/run.py [NAME...]

Without mento, which needs Python 3.12, that one ratio is left out. Each figure is the best of three.
"""

import importlib.util
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import workloads

from checker.engine.audit import audit
from checker.schedule.read import read_schedule

REPEATS = 3
MENTO_BEAMS = 500
_MENTO = """
import sys
from mento import BeamSummary, Concrete_ACI_318_19, MPa, SteelBar
materials = Concrete_ACI_318_19(name="C28", f_c=28 * MPa), SteelBar(name="420", f_y=420 * MPa)
BeamSummary.from_excel(*materials, sys.argv[1]).check().to_excel(sys.argv[2])
"""
_CALAMINE = "import sys, python_calamine as c; c.load_workbook(sys.argv[1]).get_sheet_by_index(0).to_python()"
# A process's peak memory starts at its parent's, so each is started by a small one that only measures.
_MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(status, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
Line = tuple[str, str, bool]  # what, the figures, whether the target is met


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def process(*arguments: str | Path, statuses: tuple[int, ...] = (0,)) -> Cost:
    costs = []
    for _ in range(REPEATS):
        command = [sys.executable, "-c", _MEASURE, sys.executable, *map(str, arguments)]
        status, seconds, peak = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.split()
        if int(status) not in statuses:
            sys.exit(f"{arguments} ended with status {status}")
        costs.append(Cost(float(seconds), int(peak) / (1e6 if sys.platform == "darwin" else 1e3)))
    return min(costs)


def check(schedule: Path, *options: str | Path) -> Cost:
    report = schedule.with_suffix(".report.xlsx")
    return process("-m", "checker", "check", schedule, "--code", "nsr10", "-o", report, *options, statuses=(0, 1, 3))


def check_beams(folder: Path, count: int) -> Cost:
    workloads.write_table(folder / f"{count}.xlsx", workloads.beams(count, "nsr10"))
    return check(folder / f"{count}.xlsx")


def start_up(folder: Path) -> Iterator[Line]:
    seconds = process("-m", "checker", "--help").seconds
    yield "checker --help (under 0.3 s)", f"{seconds:.2f} s", seconds < 0.3
    seconds = check_beams(folder, 500).seconds
    yield "500 beams (under 3 s)", f"{seconds:.2f} s", seconds < 3


def workbook(folder: Path) -> Iterator[Line]:
    own, large = check_beams(folder, 10_000), check_beams(folder, 100_000)
    figures = f"{own.seconds:.2f} s, {10_000 / own.seconds:.0f} beams/s, {own.megabytes:.0f} MB"
    if importlib.util.find_spec("mento"):
        workloads.write_for_mento(folder / "mento.xlsx", MENTO_BEAMS)
        rate = MENTO_BEAMS / process("-c", _MENTO, folder / "mento.xlsx", folder / "mento.out.xlsx").seconds
        ratio = 10_000 / own.seconds / rate
        yield "10,000 beams (100 times mento)", f"{figures}; mento {rate:.1f} beams/s; {ratio:.0f} times", ratio >= 100
    else:
        yield "10,000 beams (mento is not installed)", figures, True
    slower, larger = large.seconds / own.seconds, large.megabytes / own.megabytes
    figures = f"{large.seconds:.1f} s, {large.megabytes:.0f} MB: {slower:.1f} and {larger:.1f} times"
    yield "100,000 beams (at most 12 times that)", figures, max(slower, larger) <= 12


def tower(folder: Path) -> Iterator[Line]:
    schedule, forces = folder / "tower.xlsx", folder / "forces.xlsx"
    workloads.write_tower(schedule, forces, 3000, 200_000)
    own, reading = check(schedule, "--forces", forces), process("-c", _CALAMINE, forces)
    ratio = own.seconds / reading.seconds
    figures = f"{own.seconds:.2f} s, {own.megabytes:.0f} MB; calamine {reading.seconds:.2f} s; {ratio:.1f} times"
    yield "200,000 force rows (3 times calamine, 1 GB)", figures, ratio <= 3 and own.megabytes < 1000


def engine(_folder: Path) -> Iterator[Line]:
    for make, count, target in ((workloads.beams, 200_000, 300_000), (workloads.columns, 40_000, 20_000)):
        for code in ("cirsoc201_1982", "nsr98", "nsr10"):
            times = []
            for seed in range(REPEATS):  # other rows each time, as the column solver remembers its last call
                schedule = read_schedule(make(count, code, seed), code=code)
                start = time.perf_counter()
                audit(schedule)
                times.append(time.perf_counter() - start)
            rate = count / min(times)
            yield f"engine, {make.__name__}, {code} ({target:,} a second)", f"{rate:,.0f} cases/s", rate >= target


BENCHMARKS: dict[str, Callable[[Path], Iterator[Line]]] = {b.__name__: b for b in (start_up, workbook, tower, engine)}


def main(names: list[str]) -> int:
    if not set(names) <= set(BENCHMARKS):
        sys.exit(f"the benchmarks are: {', '.join(BENCHMARKS)}")
    print(f"{platform.machine()}, {os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}")
    all_met = True
    with tempfile.TemporaryDirectory() as folder:
        for name in names or BENCHMARKS:
            for what, figures, met in BENCHMARKS[name](Path(folder)):
                print(f"{'met   ' if met else 'MISSED'} {what}: {figures}", flush=True)
                all_met &= met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
