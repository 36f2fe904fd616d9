"""Compare our beliefs, in the first file, with pyAgrum's for each of the model files that follow."""

import csv
import sys
from pathlib import Path

import pyagrum

# pyAgrum reads the numbers of BIF and NET in single precision.
TOLERANCE = 1e-6


def beliefs(model: str) -> dict[tuple[str, str], float]:
    network = pyagrum.loadBN(model)
    inference = pyagrum.LazyPropagation(network)
    return {
        (node, state): belief
        for node in network.names()
        for state, belief in zip(network.variable(node).labels(), inference.posterior(node).tolist(), strict=True)
    }


def main() -> None:
    _header, *rows = csv.reader(Path(sys.argv[1]).read_text(encoding="utf-8").splitlines(), delimiter="\t")
    ours = {(node, state): float(belief) for node, state, belief in rows}
    for model in sys.argv[2:]:
        theirs = beliefs(model)
        if theirs.keys() != ours.keys():
            sys.exit(f"pyAgrum finds other nodes or states in {model}.")
        gaps = [abs(theirs[key] - belief) for key, belief in ours.items()]
        print(f"{model}: {len(gaps)} beliefs, largest difference {max(gaps):.0e}")
        if not all(gap <= TOLERANCE for gap in gaps):
            sys.exit(f"pyAgrum's beliefs for {model} differ from ours.")


if __name__ == "__main__":
    main()
