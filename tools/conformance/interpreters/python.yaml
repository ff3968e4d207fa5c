format: 1
preset: python
command: python3 {}
script: batch.py
batch: |
  import sys
  for source in sys.stdin.read().split('----\n')[:-1]:
      try:
          exec(compile(source, 'program', 'exec'), {})
      except (NameError, SyntaxError) as error:
          print('failed:', error)
      print('----')
program: |
  functions = [abs] * 4
  <body>
print: print(<value>)
empty: None
nothing: pass
assign: <name> = <value>
remove: del <name>
declarations:
  - { kind: global, text: global <name> }
  - { kind: nonlocal, text: nonlocal <name>, needsOuter: function }
blocks:
  # A class is where Python is most unusual, so it comes more often than the others.
  - &class
    text: "class Holder:\n    <body>"
    frames: [class]
  - *class
  - *class
  - *class
  - text: "if False:\n    <body>"
    runs: never
  - text: "for turn in 1, 2:\n    <body>"
    runs: twice
  - text: "try:\n    <body>\nexcept NameError:\n    print('caught')"
    runs: catching
functions:
  - text: "def made(<parameter>):\n    <body>\nfunctions[<label>] = made"
    frame: function
    parameter: parameter
call: functions[<label>](<value>)
