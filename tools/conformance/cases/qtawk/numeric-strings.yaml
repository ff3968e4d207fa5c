format: 1
tier: variables
basis: model-labelled

cases:
  hexadecimal-field-is-an-integer-string:
    source: |
      { print $1, $1 + 0, $1 / 2; }
    input: |
      0x1F
      0xff
    output: |
      0x1F 31 15
      0xff 255 127

  octal-field-is-an-integer-string:
    source: |
      { print $1, $1 + 0; }
    input: |
      017
      0100
      17
      0
    output: |
      017 15
      0100 64
      17 17
      0 0

  numeric-field-compares-numerically-with-a-number:
    source: |
      { printf("%d %d %d\n", $1 > 9, $2 == 2.5, $3 == 100); }
    input: |
      10 2.500 1.0e2
    output: |
      1 1 1

  hex-and-octal-fields-compare-by-value:
    source: |
      { printf("%d %d %d %d\n", $1 == 32, $2 == 32, $2 == 40, $1 > 9); }
    input: |
      0x20 040
    output: |
      1 1 0 1

  whole-record-can-be-a-numeric-string:
    source: |
      $0 == 26 { print NR, $0; }
    input: |
      26
      0x1A
      032
      26.0
      26 26
    output: |
      1 26
      2 0x1A
      3 032
      4 26.0

  partly-numeric-field-is-a-plain-string:
    source: |
      { printf("%d %d\n", $1 == 30, $2 == 30); }
    input: |
      30kg 30.0
    output: |
      0 1

  split-elements-are-numeric-strings:
    source: |
      BEGIN {
        split("0x10:010:10:10.0", v, ":");
        for (i = 1; i <= 4; i++) printf("%s %s %d\n", v[i], v[i] / 4, v[i] > 9);
      }
    output: |
      0x10 4 1
      010 2 0
      10 2 1
      10.0 2.5 1

  numeric-string-type-travels-by-assignment:
    source: |
      { a = $1; b = a; box["k"] = b; }
      END { printf("%s %d %d %d\n", box["k"], a == 12, b == 12, box["k"] == 12); }
    input: |
      0xC
    output: |
      0xC 1 1 1

  numeric-string-type-travels-into-parameters-and-locals:
    source: |
      function check(v) { local w = v; return w == 8; }
      { print check($1), check($2), check($3); }
    input: |
      010 8.00 10
    output: |
      1 1 0

  string-constant-is-never-a-numeric-string:
    source: |
      { typed = "5.0"; read = $1; printf("%d %d\n", typed == 5, read == 5); }
    input: |
      5.0
    output: |
      0 1

  arithmetic-drops-the-text-of-a-numeric-string:
    source: |
      { v = $1; w = v; v += 0; w++; print $1, v, w; }
    input: |
      0x2A
    output: |
      0x2A 42 43
