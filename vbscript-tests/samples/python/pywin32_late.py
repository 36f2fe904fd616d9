"""Why is the espresso slow? Late bound with pywin32."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pythoncom
import pywintypes
from win32com.client import Dispatch, dynamic
from win32com.server.util import wrap

MODEL_FILE = Path(__file__).parent.parent / "models" / "espresso.dsc"
MODEL_EVENTS = pywintypes.IID("{4D403E50-C01F-11D1-BC92-00A0C911CA26}")


class Findings:
    """A sink that picks its events by id. WithEvents is shorter, but runs makepy."""

    _public_methods_: list[str] = []
    _dispid_to_func_ = {7: "on_evidence_add"}

    def on_evidence_add(self, node: Any) -> None:
        print("Heard of a finding for", Dispatch(node).Name)


def diagnose() -> None:
    model = Dispatch("MSBN.MSBN").Models.Add("Espresso", str(MODEL_FILE))
    # Once makepy has run on this machine, only dynamic.Dispatch finds the members that MSBN3 did not have.
    engine = dynamic.Dispatch(model.Engine)
    events = model._oleobj_.QueryInterface(pythoncom.IID_IConnectionPointContainer).FindConnectionPoint(MODEL_EVENTS)
    cookie = events.Advise(wrap(Findings()))

    # pywin32 cannot leave out the four objects, and returns them after the node.
    noise = model.ModelNodes.Add("Noise", "", None, None, None, None)[0]
    noise.States.Add("Quiet")
    noise.States.Add("Loud")
    noise.ParentNodes.Add("Scale")
    dynamic.Dispatch(noise.AddDist()).Table = [[0.9, 0.1], [0.4, 0.6]]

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
    events.Unadvise(cookie)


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
