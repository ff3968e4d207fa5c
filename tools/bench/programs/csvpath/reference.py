# Usage: python3 reference.py PATHFILE. Runs a path with Python's csvpath, and prints its variables as JSON.
import json
import sys

from csvpath import CsvPath

with open(sys.argv[1], encoding="utf-8") as source:
    text = source.read()
path = CsvPath()
path.fast_forward(text)
print(json.dumps(path.variables))
