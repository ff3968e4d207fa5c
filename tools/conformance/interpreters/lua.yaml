format: 1
preset: lua
command: lua5.4 {}
script: batch.lua
batch: |
  local function show(value) print(type(value) == 'function' and 'function' or value) end
  for source in io.read('a'):gmatch('(.-)%-%-%-%-\n') do
    local chunk, message = load(source, 'program', 't', { print = show })
    if chunk then message = select(2, pcall(chunk)) end
    if message then print('failed: ' .. message) end
    print('----')
  end
program: |
  local function idle() end
  local functions = { idle, idle, idle }
  <body>
print: print(<value>)
empty: nil
assign: <name> = <value>
declarations:
  - { kind: local, text: local <name> = <value> }
  - { kind: local, text: local <name> }
blocks:
  - text: "do\n  <body>\nend"
    frames: [block]
  - text: "if false then\n  <body>\nend"
    frames: [block]
    runs: never
  - text: "for turn = 1, 2 do\n  <body>\nend"
    frames: [block]
    runs: twice
functions:
  - text: "functions[<label>] = function (<parameter>)\n  <body>\nend"
    frame: function
    parameter: local
  - text: "local function <name>(<parameter>)\n  <body>\nend\nfunctions[<label>] = <name>"
    frame: function
    parameter: local
    declares: local function
call: functions[<label>](<value>)
