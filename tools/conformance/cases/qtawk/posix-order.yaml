format: 1
tier: language
basis: reference
flags: [--posix]
recordedFrom: gawk 5.2.1

cases:
  right-side-comes-before-the-subscript:
    source: |
      BEGIN { from[1] = "p"; from[2] = "q"; i = 1; to[i++] = from[i]; print to[1] }
    output: |
      p

  right-side-comes-before-the-field-number:
    source: |
      { $(++n) = n + 10; print }
    input: |
      a b
    output: |
      10 b
