"""Print our CPU times from a run of peer_bench.py, and how many times faster they are than pyAgrum's faster engine.

Fails if we did not finish a phase or our beliefs differ from pyAgrum's. A missed goal is only reported: times vary.
"""

import json
import statistics
import sys
from pathlib import Path
from typing import Any

OURS = "jvm:Msbn"
PEERS = ("lazy-1", "ss-1")
TOLERANCE = 1e-9
# For each phase, the least geometric mean and the least ratio on any network.
GOALS = {"load": (5, 1), "compile": (5, 1), "p20": (100, 15), "leaves": (30, 3), "change": (20, 4)}

Results = dict[tuple[str, str], dict[str, Any]]


def seconds(results: Results, network: str, peer: str, phase: str) -> float | None:
    return results.get((network, peer), {}).get(phase, {}).get("cpu")


def ratio(results: Results, network: str, phase: str) -> float | None:
    ours = seconds(results, network, OURS, phase)
    theirs = [time for peer in PEERS if (time := seconds(results, network, peer, phase))]
    return min(theirs) / ours if ours and theirs else None


def difference(results: Results, network: str) -> float | None:
    ours, *theirs = (results.get((network, peer), {}).get("answer") for peer in (OURS, *PEERS))
    answer = next(filter(None, theirs), None)
    if not (ours and answer):
        return None
    gaps = [abs(a - b) for a, b in zip(ours["values"], answer["values"], strict=True)]
    return max(gaps)


def rounded(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:#.3g}" if number >= 1 else f"{number:#.2g}"


def cell(results: Results, network: str, phase: str) -> str:
    ours, times = seconds(results, network, OURS, phase), ratio(results, network, phase)
    if ours is None:
        return "FAILS"
    return f"{rounded(ours * 1e3)} ({rounded(times) + '×' if times else 'peers fail'})"


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |")


def main() -> None:
    records = map(json.loads, Path(sys.argv[1]).read_text().splitlines())
    results: Results = {(record["net"], record["peer"]): record for record in records}
    networks = list(dict.fromkeys(network for network, _ in results))

    print("\nCPU milliseconds for one step (times faster than pyAgrum)\n")
    print_row("network", *GOALS)
    print_row("---", *["--:"] * len(GOALS))
    for network in networks:
        print_row(network, *(cell(results, network, phase) for phase in GOALS))

    print()
    print_row("phase", "geometric mean", "worst network", "goal")
    print_row("---", "--:", "--:", "---")
    for phase, (mean_goal, worst_goal) in GOALS.items():
        ratios = {network: times for network in networks if (times := ratio(results, network, phase))}
        if ratios:
            mean, worst = statistics.geometric_mean(ratios.values()), min(ratios, key=ratios.__getitem__)
            verdict = "met" if mean >= mean_goal and ratios[worst] >= worst_goal else "MISSED"
            goal = f"{mean_goal}× and {worst_goal}×: {verdict}"
            print_row(phase, f"{rounded(mean)}×", f"{rounded(ratios[worst])}× ({worst})", goal)

    gaps = [gap for network in networks if (gap := difference(results, network)) is not None]
    if gaps:
        print(f"\nLargest difference from pyAgrum's beliefs, over {len(gaps)} networks: {max(gaps):.0e}")
    if not all(gap <= TOLERANCE for gap in gaps):
        sys.exit("Our beliefs differ from pyAgrum's.")
    if any(seconds(results, network, OURS, phase) is None for network in networks for phase in GOALS):
        sys.exit("We did not finish every phase.")


if __name__ == "__main__":
    main()
