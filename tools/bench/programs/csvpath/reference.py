# Usage: python3 reference.py PATHFILE. Runs a path with Python's csvpath, and prints its lines and variables as JSON.
import json
import sys

from csvpath import CsvPath

with open(sys.argv[1], encoding="utf-8") as source:
    text = source.read()
path = CsvPath()
lines = list(path.collect(text) or [])
print(json.dumps({"lines": lines, "variables": path.variables}))
