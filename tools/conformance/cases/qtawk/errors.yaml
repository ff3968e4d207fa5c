format: 1
tier: language
basis: reference

cases:
  unbalanced-brace-is-a-syntax-error:
    source: |
      BEGIN { print "start"; if (1) { print "x"; }
    output: ''
    error: {}

  unterminated-string-is-a-syntax-error:
    source: |
      BEGIN { print "start; }
    output: ''
    error: {}

  negative-field-number-stops-the-run:
    source: |
      { print $1; n = -1; print $n; print "unreached"; }
    input: |
      a b
    output: |
      a
    error: {}
