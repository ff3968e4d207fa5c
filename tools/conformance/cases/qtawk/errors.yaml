format: 1
tier: language
basis: reference
recordedFrom: gawk 5.2.1

cases:
  unbalanced-brace-is-a-syntax-error:
    source: |
      BEGIN { print "start"; if (1) { print "x"; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  unterminated-string-is-a-syntax-error:
    source: |
      BEGIN { print "start; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  negative-field-number-stops-the-run:
    source: |
      { print $1; n = -1; print $n; print "unreached"; }
    input: |
      a b
    output: |
      a
    error: { phase: run, code: index, line: 1 }
