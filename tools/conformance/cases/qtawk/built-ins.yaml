format: 1
tier: language
basis: model-labelled

cases:
  bitwise-operators:
    source: |
      BEGIN { print 12 & 10, (12 | 3), 12 @ 10, ~5, 1 << 4, (256 >> 4); }
    output: |
      8 15 6 -6 16 16

  bitwise-operators-go-beyond-32-bits:
    source: |
      BEGIN { print (2 ^ 40 + 1) & (2 ^ 40 + 3), 1 << 40; }
    output: |
      1099511627777 1099511627776

  integer-division-truncates:
    source: |
      BEGIN { print -7 / 2, -7 % 2, 2 ^ 3 / 3, 2 ^ -1; }
    output: |
      -3 -1 2 0.5

  constants-may-be-octal-or-hexadecimal:
    source: |
      BEGIN { print 017, 0x1F, 08, "0x1F" + 0; }
    output: |
      15 31 8 31

  int-gives-an-integer-and-sqrt-a-float:
    source: |
      BEGIN { print int(7.9) / 2, sqrt(49) / 2, sqrt(-4); }
    output: |
      3 3.5 0

  further-arithmetic-functions:
    source: |
      BEGIN { print fract(2.25), log10(1000), cosh(0), sinh(0), pi(); }
    output: |
      0.25 3 1 0 3.14159

  degrees-changes-the-unit-of-angles:
    source: |
      BEGIN { DEGREES = TRUE; print sin(30), acos(0), atan2(1, 1); }
    output: |
      0.5 90 45

  center-pads-both-sides:
    source: |
      BEGIN { print "[" center("ab", 5) "]", center("ab", 4, "*"); }
    output: |
      [ ab  ] *ab*

  substr-of-one-character-is-a-character:
    source: |
      BEGIN { print substr("a7", 2, 1) + 0, substr("a77", 2) + 0; }
    output: |
      55 77

  split-at-nothing-gives-characters:
    source: |
      BEGIN { split("ab", c, ""); print c[2], c[2] + 0; }
    output: |
      b 98

  gensub-replaces-one-match-in-a-copy:
    source: |
      { print gensub(/o/, "[&]", 2), $0; }
    input: |
      foo
    output: |
      fo[o] foo

  gensub-numbers-its-groups:
    source: |
      BEGIN { print gensub(/(a)(b)/, "\\2\\1", "g", "abab"); }
    output: |
      baba

  fprintf-writes-a-file:
    source: |
      BEGIN {
        fprintf("out", "%d\n", 7); close("out");
        fgetline("out", n); print n + 1;
      }
    output: |
      8

  ftime-formats-a-day:
    source: |
      BEGIN { print _ftime("%A %F %T %j", jdn(2000, 2, 1), 3661); }
    output: |
      Tuesday 2000-02-01 01:01:01 032

  unknown-function-of-the-manual-is-refused:
    source: |
      BEGIN { rotate(a); }
    error: { code: unsupported, message: rotate }

  unknown-variable-of-the-manual-is-refused:
    source: |
      BEGIN { IGNORECASE = 1; }
    error: { code: unsupported, message: IGNORECASE }

  own-function-may-take-a-qtawk-name:
    source: |
      function center(x) { return "mine"; }
      BEGIN { pi = 3; print center(1), pi; }
    output: |
      mine 3
