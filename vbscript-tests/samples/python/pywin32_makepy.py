"""Why is the espresso slow? With the classes that pywin32's makepy generates."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pythoncom
import pywintypes
from win32com.client import CastTo, Dispatch, WithEvents, gencache

MODEL_FILE = Path(__file__).parent.parent / "models" / "espresso.dsc"


class Findings:
    def OnEvidenceAdd(self, node: Any) -> None:
        print("Heard of a finding for", Dispatch(node).Name)


def diagnose() -> None:
    model = gencache.EnsureDispatch("MSBN.MSBN").Models.Add("Espresso", str(MODEL_FILE))
    # Members return MSBN3's interfaces. What MSBN3 did not have is on those whose names end in a number.
    engine = CastTo(model.Engine, "IEngine2")
    events = WithEvents(model, Findings)

    # pywin32 cannot leave out the four objects, and returns them after the node.
    noise = model.ModelNodes.Add("Noise", "", None, None, None, None)[0]
    noise.States.Add("Quiet")
    noise.States.Add("Loud")
    noise.ParentNodes.Add("Scale")
    CastTo(noise.AddDist(), "IDist2").Table = [[0.9, 0.1], [0.4, 0.6]]

    engine.Evidence.Set("Flow", "Slow")
    print(f"Limescale: {engine.Beliefs('Scale')[1]:.3f}")
    print(f"Loud: {engine.Belief('Noise', 'Loud'):.3f}")
    print("Look next at:", ", ".join(engine.Recommendations.Keys))

    engine.Evidence.Set("Flow", None)
    print(f"Limescale without the finding: {engine.Belief('Scale', 'Scaled'):.3f}")
    try:
        engine.Belief("Milk", "Sour")
    except pywintypes.com_error as error:
        _, _, description, _, _, code = error.excepinfo
        print(f"Error {code & 0xFFFFFFFF:08X}: {description}")
    events.close()


def diagnose_in_mta() -> None:
    """Each thread joins an apartment, and makes its own objects."""
    pythoncom.CoInitializeEx(pythoncom.COINIT_MULTITHREADED)
    try:
        diagnose()
    finally:
        pythoncom.CoUninitialize()


if __name__ == "__main__":
    diagnose()
    with ThreadPoolExecutor() as pool:
        pool.submit(diagnose_in_mta).result()
