format: 1
tier: language
basis: reference
recordedFrom: gawk 5.2.1

cases:
  arithmetic-precedence:
    source: |
      BEGIN {
        print 2 + 3 * 4, 10 - 4 - 3, 17 % 5, 2 * 3 ^ 2, 20 / 5 * 2;
        print 1.5 * 3, 7.0 / 2, 0.1 + 0.2, 1.0 / 3;
      }
    output: |
      14 3 2 18 8
      4.5 3.5 0.3 0.333333

  increment-and-decrement:
    source: |
      BEGIN { n = 5; a = n++; b = ++n; c = n--; d = --n; print a, b, c, d, n; }
    output: |
      5 7 7 5 5

  logic-short-circuits-and-gives-one-or-zero:
    source: |
      function note(v) { calls++; return v; }
      BEGIN {
        a = note(0) && note(1); b = note(7) || note(1); c = !"text"; d = !"";
        print a, b, c, d, calls;
      }
    output: |
      0 1 0 1 2

  conditional-operator-nests:
    source: |
      { size = $2 >= 100 ? "many" : $2 >= 10 ? "some" : "few"; print $1, size; }
    input: |
      bolt 120 0.15
      nut 80 0.05
      hinge 6 2.40
      latch 15 3.10
    output: |
      bolt many
      nut some
      hinge few
      latch some

  strings-compare-as-text-and-fields-as-numbers:
    source: |
      { printf("%d %d %d %d\n", "10" < "9", "Zoo" < "ant", "ab" < "abc", $1 < $2); }
    input: |
      10 9
    output: |
      1 1 1 0

  string-escapes:
    source: |
      BEGIN { print "tab\there", "q\"uote", "back\\slash", "\101\102"; print "two\nlines"; }
    output: |
      tab	here q"uote back\slash AB
      two
      lines
