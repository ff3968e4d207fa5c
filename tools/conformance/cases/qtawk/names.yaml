format: 1
tier: variables
basis: model-labelled

cases:
  names-differ-by-letter-case:
    source: |
      { depth = "low"; Depth = "mid"; DEPTH = "high"; nr = 40; }
      END { print depth, Depth, DEPTH, nr, NR; }
    input: |
      x
    output: |
      low mid high 40 1

  local-name-cannot-start-with-a-digit:
    source: |
      BEGIN { print "start"; local 2nd = 5; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  parameter-name-cannot-start-with-a-digit:
    source: |
      function twice(1st) { return 2; }
      BEGIN { print twice(4); }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  name-cannot-hold-punctuation:
    source: |
      BEGIN { print "start"; ready? = 1; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  keyword-cycle-is-not-a-variable-name:
    source: |
      BEGIN { print "start"; cycle = 3; print cycle; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }
