"""run.py SCRIPT...

Runs scripts one after the other, as on a machine where pywin32 and comtypes have generated nothing yet.
"""

import os
import runpy
import sys

import comtypes.client
import win32com

win32com.__gen_path__ = os.getcwd()
sys.modules["win32com.gen_py"].__path__ = [os.getcwd()]
comtypes.client.gen_dir = None

for script in sys.argv[1:]:
    runpy.run_path(script, run_name="__main__")
