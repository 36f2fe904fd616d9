"""What the manual says of pywin32 and comtypes beyond the samples: each pitfall, and the way round it."""

import unittest
from typing import Any

import comtypes
import comtypes.client
from win32com.client import CastTo, Dispatch, dynamic, gencache

NOT_FOUND = 0x8004040D - (1 << 32)


def add_rain(root: Any) -> Any:
    added = root.Models.Add().ModelNodes.Add("Rain", "", None, None, None, None)
    rain = added[0] if isinstance(added, tuple) else added
    rain.States.Add("Yes")
    rain.States.Add("No")
    rain.AddDist()
    return rain


class Pywin32(unittest.TestCase):
    def check_calls(self, root: Any) -> None:
        rain = add_rain(root)
        self.assertRaises(TypeError, rain.ModelNodes.Add, "Wet")
        self.assertEqual([node.Name for node in rain.ModelNodes], ["Rain"])
        rain.Dist.SetValue(0, "Yes", 0.25)
        self.assertEqual(rain.Dist.Value(0, "Yes"), 0.25)
        self.assertEqual(rain.Dist.GetProb(None, "Yes"), 0.25)
        rain.Model.PropertyTypes.Add("cost")
        rain.Properties.Set("cost", 1.5)
        rain.Properties.Set("cost", None)
        self.assertEqual(rain.Properties.Count, 0)
        rain.Dist = None
        self.assertIsNone(rain.Dist)

    def test_before_and_after_makepy(self) -> None:
        self.check_calls(Dispatch("MSBN.MSBN"))
        self.assertEqual(add_rain(Dispatch("MSBN.MSBN")).Model.Engine.Beliefs("Rain"), (0.5, 0.5))

        self.check_calls(gencache.EnsureDispatch("MSBN.MSBN"))
        engine = add_rain(Dispatch("MSBN.MSBN")).Model.Engine
        self.assertFalse(hasattr(engine, "Beliefs"))
        self.assertEqual(CastTo(engine, "IEngine2").Beliefs("Rain"), (0.5, 0.5))
        self.assertEqual(dynamic.Dispatch(engine).Beliefs("Rain"), (0.5, 0.5))


class Comtypes(unittest.TestCase):
    def test_early_bound(self) -> None:
        nodes = comtypes.client.CreateObject("MSBN.MSBN").Models.Add().ModelNodes
        rain = nodes.Add("Rain")[-1]
        with self.assertRaises(comtypes.COMError) as caught:
            list(nodes)
        self.assertEqual(caught.exception.hresult, NOT_FOUND)
        self.assertEqual([nodes[i].Name for i in range(len(nodes))], ["Rain"])

        rain.States.Add("Yes")
        rain.States.Add("No")
        rain.AddDist().Value[0, "Yes"] = 0.25
        rain.Dist.Table = [[1, 0]]
        self.assertEqual(rain.Dist.Value[0, "Yes"], 0.25)

    def test_late_bound(self) -> None:
        nodes = comtypes.client.CreateObject("MSBN.MSBN", dynamic=True).Models.Add().ModelNodes
        self.assertEqual(nodes.Add("Rain").Name, "Rain")
        self.assertEqual([node.Name for node in nodes], ["Rain"])
        self.assertRaises(NameError, getattr, nodes.Model.Engine, "Beliefs")


unittest.main(argv=["manual"])
