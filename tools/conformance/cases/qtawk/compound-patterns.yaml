format: 1
tier: variables
basis: model-labelled

cases:
  regex-variables-match-under-bitwise-operators:
    source: |
      BEGIN { first = /x/; second = /y/; }
      first & second { print "and", $0; }
      first @ second { print "xor", $0; }
      first | !second { print "or", $0; }
    input: |
      x
      xy
      y
    output: |
      xor x
      or x
      and xy
      or xy
      xor y

  numbers-keep-their-bits-in-a-pattern:
    source: |
      BEGIN { mask = 2; }
      NR & mask
    input: |
      a
      b
      c
      d
    output: |
      b
      c
