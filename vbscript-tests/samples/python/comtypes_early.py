"""Why is the espresso slow? Early bound with comtypes."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import comtypes
from comtypes.client import CreateObject, GetEvents, GetModule

MODEL_FILE = Path(__file__).parent.parent / "models" / "espresso.dsc"
MSBN3Lib = GetModule(("{28D465A6-E11A-11D0-8698-00A0C90DC825}", 1, 1))


class Findings:
    def EvidenceAdd(self, node: Any) -> None:
        print("Heard of a finding for", node.Name)


def diagnose() -> None:
    model = CreateObject("MSBN.MSBN").Models.Add("Espresso", str(MODEL_FILE))
    # Members return MSBN3's interfaces. What MSBN3 did not have is on those whose names end in a number.
    engine = model.Engine.QueryInterface(MSBN3Lib.IEngine2)
    events = GetEvents(model, Findings())

    # comtypes returns the four object arguments before the node.
    noise = model.ModelNodes.Add("Noise")[-1]
    noise.States.Add("Quiet")
    noise.States.Add("Loud")
    noise.ParentNodes.Add("Scale")
    noise.AddDist().QueryInterface(MSBN3Lib.IDist2).Table = [[0.9, 0.1], [0.4, 0.6]]

    engine.Evidence.Set("Flow", "Slow")
    print(f"Limescale: {engine.Beliefs('Scale')[1]:.3f}")
    print(f"Loud: {engine.Belief('Noise', 'Loud'):.3f}")
    # comtypes does not find the enumerator, so a plain `for` would run past the end.
    names = engine.Recommendations.Keys
    print("Look next at:", ", ".join(names[i] for i in range(len(names))))

    engine.Evidence.Set("Flow", None)
    print(f"Limescale without the finding: {engine.Belief('Scale', 'Scaled'):.3f}")
    try:
        engine.Belief("Milk", "Sour")
    except comtypes.COMError as error:
        print(f"Error {error.hresult & 0xFFFFFFFF:08X}: {error.details[0]}")
    events.disconnect()


def diagnose_in_mta() -> None:
    """Each thread joins an apartment, and makes its own objects."""
    comtypes.CoInitializeEx(comtypes.COINIT_MULTITHREADED)
    try:
        diagnose()
    finally:
        comtypes.CoUninitialize()


if __name__ == "__main__":
    diagnose()
    with ThreadPoolExecutor() as pool:
        pool.submit(diagnose_in_mta).result()
