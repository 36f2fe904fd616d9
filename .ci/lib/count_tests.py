"""count_tests.py ROOT [FAILED_STEP]...

Lists what was skipped and what failed in Surefire's reports, prints the closing count, and exits with 1 unless all is
well. Where CI is set, a skipped test is not well.
"""

import os
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree


def test_cases(root: Path) -> Iterator[ElementTree.Element]:
    for modules in ("*", "core/*"):
        for report in sorted(root.glob(f"{modules}/target/surefire-reports/TEST-*.xml")):
            yield from ElementTree.parse(report).iter("testcase")


def reason(skipped: ElementTree.Element) -> str:
    """A failed assumption has no message, only a stack trace that starts with it."""
    first_line = (skipped.get("message") or skipped.text or "").strip().partition("\n")[0]
    return first_line.split("Exception: ", 1)[-1].removeprefix("Assumption failed: ") or "no reason is given"


def main(root: Path, failures: list[str]) -> int:
    passed = 0
    skips: Counter[str] = Counter()
    for case in test_cases(root):
        name = f"{case.get('classname')} {case.get('name')}".strip()
        if case.find("failure") is not None or case.find("error") is not None:
            failures.append(name)
        elif (skipped := case.find("skipped")) is not None:
            # The runs of one parameterised test share a line.
            skips[f"{name.partition('(')[0]}: {reason(skipped)}"] += 1
        else:
            passed += 1
    if not passed and not failures:
        failures.append("No test ran")
    if skips and "CI" in os.environ:
        failures.append("Under CI no test may be skipped")
    for skip, times in skips.items():
        print(f"SKIPPED: {skip}" + (f" ({times} times)" if times > 1 else ""))
    for failure in failures:
        print(f"FAILED: {failure}")
    print(f"{passed} passed, {len(failures)} failed, {sum(skips.values())} skipped")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2:]))
