format: 1
preset: bash
command: bash {}
script: batch.sh
batch: |
  # The environment may have these names.
  unset x y z
  source=
  while IFS= read -r line; do
    if [[ $line != ---- ]]; then source+=$line$'\n'; continue; fi
    (eval "$source") || echo failed
    echo ----
    source=
  done
program: |
  f1() { :; }; f2() { :; }; f3() { :; }
  <body>
  true
print: echo <value>
empty: ''
nothing: ':'
read: '"$<name>"'
assign: <name>=<value>
remove: unset -v <name>
declarations:
  - { kind: local, text: local <name>=<value>, within: [function] }
  - { kind: local, text: local <name>, within: [function] }
  - { kind: global, text: declare -g <name>=<value> }
blocks:
  - text: "if false; then\n  <body>\nfi"
    runs: never
  - text: "for turn in 1 2; do\n  <body>\ndone"
    runs: twice
functions:
  - text: "f<label>() {\n  local <parameter>=$1\n  <body>\n}"
    frame: function
    parameter: local
call: f<label> <value>
