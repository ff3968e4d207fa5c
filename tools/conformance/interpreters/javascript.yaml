format: 1
preset: javascript
command: node {}
script: batch.cjs
batch: |
  const { runInNewContext } = require('node:vm');
  const lines = [];
  for (const source of require('node:fs').readFileSync(0, 'utf8').split('----\n').slice(0, -1)) {
    try {
      runInNewContext(source, { print: (value) => lines.push(String(value)) });
    } catch (error) {
      lines.push(`failed: ${error.message}`);
    }
    lines.push('----');
  }
  console.log(lines.join('\n'));
program: |
  'use strict';
  const functions = Array(4).fill(() => {});
  <body>
print: print(<value>);
empty: undefined
assign: <name> = <value>;
declarations:
  - { kind: var, text: var <name> = <value>; }
  - { kind: var, text: var <name>; }
  - { kind: let, text: let <name> = <value>; }
  - { kind: let, text: let <name>; }
  - { kind: const, text: const <name> = <value>; }
blocks:
  - text: "{\n  <body>\n}"
    frames: [block]
  - text: "if (false) {\n  <body>\n}"
    frames: [block]
    runs: never
  - text: "for (const turn of [1, 2]) {\n  <body>\n}"
    frames: [block]
    runs: twice
  - text: "try {\n  <body>\n} catch { print('caught'); }"
    frames: [block]
    runs: catching
functions:
  - text: "functions[<label>] = function (<parameter>) {\n  <body>\n};"
    frame: function
    parameter: var
call: functions[<label>](<value>);
