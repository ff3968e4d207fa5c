format: 1
tier: language
basis: reference
recordedFrom: gawk 5.2.1

cases:
  length-index-and-substr:
    source: |
      { print length($0), length($2), index($0, "wood"), index($0, "zz"), substr($0, 5), substr($0, 2, 4), "[" substr($0, 40) "]"; }
    input: |
      old woodshed
    output: |
      12 8 5 0 woodshed ld w []

  toupper-and-tolower:
    source: |
      { print toupper($1), tolower($2); }
    input: |
      mixed-1 CASE_b
    output: |
      MIXED-1 case_b

  split-counts-and-clears:
    source: |
      BEGIN {
        n = split("  aa bb   cc ", w); print n, w[1], w[3];
        n = split("xx:yy", w, ":"); printf("%d %s %d\n", n, w[2], 3 in w);
        print split("", w);
      }
    output: |
      3 aa cc
      2 yy 0
      0

  match-sets-rstart-and-rlength:
    source: |
      { if (match($0, /[0-9]+/)) print RSTART, RLENGTH, substr($0, RSTART, RLENGTH); else print RSTART; }
    input: |
      room 2048b
      none
    output: |
      6 4 2048
      0

  regex-alternation-takes-the-longest:
    source: |
      BEGIN { s = "category"; sub(/cat|categ|c/, "#", s); print s; }
    output: |
      #ory

  regex-lists-classes-and-escapes:
    source: |
      /^[[:upper:]][[:lower:]]+$/ { print "name", $0; }
      /^[+-]?[0-9]+(\.[0-9]+)?$/ { print "number", $0; }
      /^[^ ]*\/[^ ]*$/ { print "path", $0; }
    input: |
      Mira
      -3.5
      3x5
      usr/lib
      MIRA
    output: |
      name Mira
      number -3.5
      path usr/lib

  printf-floats:
    source: |
      BEGIN {
        printf("[%.2f][%8.3f][%-8.1f][%e][%.2E]\n", 3.14159, 2.5, 2.26, 12345.678, 0.00012);
        printf("[%g][%g][%g][%.0f][%.0f][%.2f]\n", 0.0001, 0.00001234, 1234567.5, 0.5, 2.5, 0.125);
        s = sprintf("%03d:%s", 7, "x"); print s, length(s);
      }
    output: |
      [3.14][   2.500][2.3     ][1.234568e+04][1.20E-04]
      [0.0001][1.234e-05][1.23457e+06][0][2][0.12]
      007:x 5

  ofmt-shapes-printed-floats:
    source: |
      BEGIN { x = 3.14159265; print x; OFMT = "%.2f"; print x, 17; }
    output: |
      3.14159
      3.14 17

  math-functions:
    source: |
      BEGIN {
        print int(7.9), int(-7.9), sqrt(81);
        printf("%.4f %.4f %.4f %.4f %.4f\n", exp(1), log(10), sin(1), cos(1), atan2(1, 1));
      }
    output: |
      7 -7 9
      2.7183 2.3026 0.8415 0.5403 0.7854
