format: 1
tier: variables
basis: model-labelled

cases:
  character-is-its-code-in-arithmetic:
    source: |
      BEGIN { c = 'm'; print c + 0, c - 'a', c * 2, c / 2; }
    output: |
      109 12 218 54

  digit-character-differs-from-digit-string:
    source: |
      { c = '7'; s = "7"; print c + 1, s + 1, $1 + 1, c - '0'; }
    input: |
      7
    output: |
      56 8 8 7

  character-type-travels-by-assignment-and-call:
    source: |
      function code(ch) { return ch + 0; }
      BEGIN { c = 'A'; d = c; box[1] = d; print d + 0, box[1] + 0, code(d), code(d ""); }
    output: |
      65 65 65 0

  characters-compare-in-code-order:
    source: |
      BEGIN { lo = 'b'; up = 'Z'; printf("%d %d %d\n", up < lo, lo == 'b', lo == 'B'); }
    output: |
      1 1 0

  one-letter-substr-equals-the-character-constant:
    source: |
      BEGIN { c = substr("lamp", 3, 1); printf("%s %d %d\n", c, c == 'm', c == 'a'); }
    output: |
      m 1 0
