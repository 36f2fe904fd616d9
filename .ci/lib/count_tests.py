"""count_tests.py ROOT [FAILED_STEP]...

Lists what failed, prints the closing count of Surefire's reports, and exits with 1 unless all is well.
"""

import sys
from pathlib import Path
from xml.etree import ElementTree


def main(root: Path, failures: list[str]) -> int:
    passed = skipped = 0
    for modules in ("*", "core/*"):
        for report in sorted(root.glob(f"{modules}/target/surefire-reports/TEST-*.xml")):
            for case in ElementTree.parse(report).iter("testcase"):
                outcomes = {child.tag for child in case}
                if outcomes & {"failure", "error"}:
                    failures.append(f"{case.get('classname')} {case.get('name')}")
                elif "skipped" in outcomes:
                    skipped += 1
                else:
                    passed += 1
    if not passed and not failures:
        failures.append("No test ran")
    for failure in failures:
        print(f"FAILED: {failure}")
    print(f"{passed} passed, {len(failures)} failed, {skipped} skipped")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2:]))
