# One case for each rule of QTAwk's own page on variables, in the page's order.
format: 1
tier: variables
basis: model-labelled

cases:
  name-has-letters-digits-and-underscores:
    source: |
      BEGIN { _Row2 = 1; row_2 = 2; print _Row2, row_2; }
    output: |
      1 2

  name-does-not-start-with-a-digit:
    source: |
      BEGIN { 2nd = 1; }
    error: { line: 1 }

  variable-is-defined-by-its-use:
    source: |
      BEGIN { depth = 8; print depth; }
    output: |
      8

  value-depends-on-its-context:
    source: |
      BEGIN { depth = 8; print depth + 1, depth "m", ("18" ~~ depth); }
    output: |
      9 8m 1

  variables-are-global:
    source: |
      function sound() { depth = 8; }
      BEGIN { sound(); }
      END { print depth; }
    input: |
      x
    output: |
      8

  local-keyword-makes-a-local:
    source: |
      BEGIN { depth = 8; { local depth = 1; print depth; } print depth; }
    output: |
      1
      8

  parameters-are-local:
    source: |
      function sound(depth) { depth = 1; }
      BEGIN { depth = 8; sound(depth); print depth; }
    output: |
      8

  no-value-is-zero-and-the-null-string:
    source: |
      BEGIN { print depth + 0, "<" depth ">"; }
    output: |
      0 <>

  assignment-operators-change-the-value:
    source: |
      BEGIN { depth = 8; depth += 2; depth *= 3; print depth; }
    output: |
      30

  float-has-a-string-value:
    source: |
      BEGIN { depth = 8.25; print length(depth ""), depth "m"; }
    output: |
      4 8.25m

  float-has-a-regular-expression-value:
    source: |
      BEGIN { depth = 8.25; print ("8.25" ~~ depth), ("8x25" ~~ depth); }
    output: |
      1 0

  convfmt-starts-with-six-digits:
    source: |
      BEGIN { depth = 8.1234567; print CONVFMT, depth ""; }
    output: |
      %.6g 8.12346

  convfmt-changes-string-and-regular-expression-values:
    source: |
      BEGIN { depth = 8.25; CONVFMT = "%u"; print depth "m", ("8m" ~~ depth); }
    output: |
      8m 1

  text-and-regular-expression-are-zero-as-numbers:
    source: |
      BEGIN { port = "Cork"; word = /[a-z]+/; print port + 0, word + 0; }
    output: |
      0 0

  regular-expression-keeps-its-escapes-as-a-string:
    source: |
      BEGIN { gap = /a\tb/; print gap "", length(gap ""); }
    output: |
      a\tb 4

  string-escapes-are-translated-when-read:
    source: |
      BEGIN { gap = "a\tb"; print length(gap); }
    output: |
      3

  regular-expression-escapes-are-translated-when-matched:
    source: |
      BEGIN { gap = /a\tb/; print ("a\tb" ~~ gap); }
    output: |
      1

  string-as-a-regular-expression-is-translated-twice:
    source: |
      BEGIN { dot = "a\\.b"; print ("a.b" ~~ dot), ("axb" ~~ dot); }
    output: |
      1 0

  regular-expression-can-be-assigned:
    source: |
      { wanted = /or/; print wanted "", ("north" ~~ wanted); }
    input: |
      Oslo
    output: |
      or 1

  regular-expression-matches-the-record-only-in-a-pattern:
    source: |
      /or/ { held = /or/; found = $0 ~~ /or/; print $0, held "", found; }
    input: |
      Oslo
      Cork
    output: |
      Cork or 1

  pattern-variable-selects-other-records-once-changed:
    source: |
      BEGIN { wanted = /^a/; }
      wanted { print; wanted = /^b/; }
    input: |
      b1
      a1
      a2
      b2
    output: |
      a1
      b2

  regular-expression-variable-serves-in-functions:
    source: |
      BEGIN { digits = /[0-9]+/; text = "pier 12"; sub(digits, "N", text); print text; }
    output: |
      pier N

  regular-expression-variable-serves-as-a-string:
    source: |
      BEGIN { word = /a+/; print index("xa+", word), ("caat" ~~ word); }
    output: |
      2 1

  integer-string-may-be-decimal-hexadecimal-or-octal:
    source: |
      { print $1 + 0, $2 + 0, $3 + 0; }
    input: |
      17 0x17 017
    output: |
      17 23 15

  floating-point-string-is-a-number:
    source: |
      { print $1 + 1, ($1 == 2.5); }
    input: |
      2.50
    output: |
      3.5 1

  record-and-fields-are-scanned-for-numeric-strings:
    source: |
      { print ($0 < 9), ($1 < 9); }
    input: |
      10
      10x
    output: |
      0 0
      1 1

  split-scans-for-numeric-strings:
    source: |
      BEGIN { split("10,10x", parts, ","); print (parts[1] < 9), (parts[2] < 9); }
    output: |
      0 1

  tags-are-scanned-for-numeric-strings:
    source: |
      /depth (.*)/ { print ([<1, 1>] < 9); }
    input: |
      depth 10
      depth 10x
    output: |
      0
      1

  other-variables-get-a-numeric-string-only-by-assignment:
    source: |
      { copy = $1; typed = "10"; print (copy < 9), (typed < 9); }
    input: |
      10
    output: |
      0 1

  numeric-string-compares-as-a-number-with-a-number:
    source: |
      { print ($1 == 10), ($1 == "10"); }
    input: |
      10.0
    output: |
      1 0

  character-constant-gives-the-character-type:
    source: |
      BEGIN { mark = 'b'; print mark, mark + 0; }
    output: |
      b 98

  substr-may-give-a-character:
    source: |
      BEGIN { mark = substr("abc", 2, 1); print mark + 0; }
    output: |
      98

  split-may-give-characters:
    source: |
      BEGIN { split("ab", marks, ""); print marks[2] + 0; }
    output: |
      98
