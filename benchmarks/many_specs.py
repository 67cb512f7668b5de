"""Time and memory of `check` on many specs the size of the 3342АФ's.

    python benchmarks/many_specs.py [COUNT ...] [--against SRC] [-- options for check]

Each copy has its own speed, wheel and span, so each is computed afresh; its formulas and workings
are the same text. Memory is the peak of the largest process. With `--against SRC`, the `src` folder
of another release, that is timed too. Needs Linux or macOS.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SPEC = Path(__file__).resolve().parents[1] / "specs" / "3342af.yaml"
VARIED = re.compile(r"\b(1500(?= rpm)|450(?= mm)|520(?= mm))")


def write_specs(folder: Path, count: int) -> None:
    text = SPEC.read_text(encoding="utf-8").replace("id: 3342af", "id: copy")
    for number in range(count):
        varied = VARIED.sub(rf"\1,{number:05d}", text)
        (folder / f"spec-{number:05d}.yaml").write_text(varied, encoding="utf-8")


def measure(count: int, options: list[str], source: Path | None = None) -> str:
    environment = os.environ | ({"PYTHONPATH": str(source.resolve())} if source else {})
    with tempfile.TemporaryDirectory() as folder:
        write_specs(Path(folder), count)
        started = time.perf_counter()
        command = [sys.executable, "-m", "verifydesign", "check", ".", *options]
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 1:
        sys.exit(f"these specs should fail their checks, but the status is {process.returncode}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return f"{count:6}  {seconds:7.1f}  {usage.ru_utime + usage.ru_stime:6.1f}  {megabytes:7.0f}"


def main() -> None:
    arguments = sys.argv[1:]
    split = arguments.index("--") if "--" in arguments else len(arguments)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", type=int, nargs="*", default=(5, 100, 1000), metavar="COUNT")
    parser.add_argument("--against", type=Path, metavar="SRC")
    chosen, options = parser.parse_args(arguments[:split]), arguments[split + 1 :]
    if chosen.against and not (chosen.against / "verifydesign").is_dir():
        parser.error(f"{chosen.against} does not hold the package")
    print(" specs  wall, s  CPU, s  peak, MB")
    for count in chosen.counts:
        print(measure(count, options), flush=True)
        if chosen.against:
            print(measure(count, options, chosen.against), f" {chosen.against}", flush=True)


if __name__ == "__main__":
    main()
