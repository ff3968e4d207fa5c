format: 1
tier: variables
basis: model-labelled

cases:
  function-creates-and-changes-globals:
    source: |
      function work() { made = "new"; tally += 2; for (i = 0; i < 3; i++) ; }
      BEGIN { tally = 1; i = 50; work(); print made, tally, i; }
    output: |
      new 3 3

  local-hides-a-global-until-the-function-returns:
    source: |
      function f() { local tone = "inner"; tone = tone "!"; return tone; }
      function g() { local only = 5; return only; }
      BEGIN { tone = "outer"; print f(), tone; g(); print "<" only ">"; }
    output: |
      inner! outer
      <>

  local-list-mixes-names-with-and-without-values:
    source: |
      function f(n) {
        local a = n * 2, b, c = "z";
        return a "|" b "|" (b + 1) "|" c;
      }
      BEGIN { b = 99; print f(4), b; }
    output: |
      8||1|z 99

  called-function-does-not-see-callers-locals:
    source: |
      function peek() { return mood " " level; }
      function visit(level) { local mood = "private"; return peek(); }
      BEGIN { mood = "public"; level = "top"; print visit("nested"); }
    output: |
      public top

  local-in-an-action-starts-afresh-per-record:
    source: |
      { local seen; seen += $1; kept += $1; print seen, kept; }
      END { print "<" seen ">"; }
    input: |
      4
      5
    output: |
      4 4
      5 9
      <>

  local-ends-with-its-compound-statement:
    source: |
      BEGIN {
        w = "global";
        if (1) {
          local w = "outer";
          if (1) { local w = "inner"; print w; }
          print w;
          if (1) { w = "changed"; }
          print w;
        }
        print w;
      }
    output: |
      inner
      outer
      changed
      global

  local-is-dropped-when-next-leaves-the-action:
    source: |
      BEGIN { tag = "global"; }
      NR == 1 { local tag = "temporary"; print tag; next; }
      { print tag; }
    input: |
      a
      b
    output: |
      temporary
      global

  local-holds-every-value-type:
    source: |
      function f() {
        local re = /^a+$/, ch = 'a', fl = 3.0, bag;
        bag["k"] = 4;
        printf("%d %d %s %d\n", "aaa" ~~ re, ch + 0, fl / 2, bag["k"]);
      }
      BEGIN { f(); printf("%d\n", "k" in bag); }
    output: |
      1 97 1.5 4
      0

  array-argument-is-shared-with-the-caller:
    source: |
      function fill(t) { t["x"] = 8; }
      BEGIN { known["y"] = 1; fill(known); fill(unborn); print known["x"], known["y"], unborn["x"]; }
    output: |
      8 1 8

  scalar-argument-indexed-by-the-callee-becomes-an-array:
    source: |
      function fill(t) { t["x"] = 8; }
      BEGIN { plain = 3; fill(plain); print plain["x"]; }
    output: |
      8

  argument-count-is-checked-only-when-the-call-runs:
    source: |
      function one(a) { return a; }
      BEGIN { if (0) one(1, 2); print _arg_chk, "done"; }
    output: |
      0 done

  too-many-arguments-stop-the-run:
    source: |
      function one(a) { return a; }
      BEGIN { print one(5); print one(5, 6); print "unreached"; }
    output: |
      5
    error: { phase: run, code: arguments, line: 2 }

  local-needs-a-compound-statement:
    source: |
      local limit = 3;
      BEGIN { print limit; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  local-takes-only-plain-assignment:
    source: |
      BEGIN { print "start"; local n += 1; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  local-cannot-declare-a-field:
    source: |
      { print "start"; local $1 = "x"; }
    input: |
      a
    output: ''
    error: { phase: parse, code: syntax, line: 1 }
