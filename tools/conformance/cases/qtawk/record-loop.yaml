format: 1
tier: language
basis: model-labelled

cases:
  initial-and-final-run-for-each-file:
    source: |
      INITIAL { print "open", FILENAME; }
      FINALIZE { print "close", FNR; }
    args: [one, two]
    files:
      one: |
        a
        b
      two: ''
    output: |
      open one
      close 2
      open two
      close 0

  endfile-still-runs-final:
    source: |
      { print; endfile; }
      FINAL { print "final"; }
    args: [one, two]
    files:
      one: |
        a
        b
      two: |
        c
    output: |
      a
      final
      c
      final

  getline-stays-in-its-file-where-final-waits:
    source: |
      { print $0, getline(); }
      FINAL { print "final"; }
    args: [one, two]
    files:
      one: |
        a
      two: |
        c
    output: |
      a 0
      final
      c 0
      final

  assigning-argi-skips-an-operand:
    source: |
      BEGIN { ARGI = 2; }
      { print; }
    args: [one, two]
    files:
      one: |
        a
      two: |
        c
    output: |
      c

  nomatch-takes-what-no-pattern-selected:
    source: |
      /a/ { print "a"; }
      { n++; }
      NOMATCH { print "other", $0, n; }
    input: |
      a
      b
    output: |
      a
      other b 2

  cycle-restarts-the-rules:
    source: |
      sub(/a/, "b") { cycle; }
      { print CYCLE_COUNT, $0; }
    input: |
      aa
      c
    output: |
      3 bb
      1 c

  max-cycle-caps-the-passes:
    source: |
      BEGIN { MAX_CYCLE = 3; }
      { n++; cycle; }
      END { print n; }
    input: |
      a
      b
    output: |
      6

  member-without-an-action-takes-the-next:
    source: |
      GROUP /a/
      GROUP "b" { print NG; }
      GROUP /c/
    input: |
      a
      b
      c
      d
    output: |
      1
      2
      c

  another-pattern-starts-a-new-group:
    source: |
      GROUP /x/ { print "x"; }
      GROUP /a/ { print "first", NG; }
      /a/ { print "between"; }
      GROUP /a/ { print "second", NG; }
    input: |
      a
    output: |
      first 2
      between
      second 1

  regex-variables-match-in-a-compound-pattern:
    source: |
      BEGIN { a = /a/; b = /b/; }
      a && !b
    input: |
      a
      ab
      b
    output: |
      a

  regex-in-a-condition-is-just-true:
    source: |
      { if (/x/) print "true"; }
    input: |
      a
    output: |
      true

  exclusive-or-combines-patterns:
    source: |
      /a/ @ /b/
    input: |
      a
      ab
      b
      c
    output: |
      a
      b

  switch-falls-through-until-break:
    source: |
      BEGIN {
        for (i = 1; i <= 3; i++)
          switch (i) {
            case 1: printf("one ");
            default: printf("any "); break;
            case 1 + 2: print "three";
          }
      }
    output: |
      one any any three

  trace-prints-each-statement:
    source: |
      BEGIN {
        TRACE = 1;
        x = 2;
        TRACE = 0;
        print x;
      }
    output: |
      trace: x = 2;
      trace: TRACE = 0;
      2
