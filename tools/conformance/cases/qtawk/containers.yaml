format: 1
tier: variables
basis: model-labelled

cases:
  arrays-nest:
    source: |
      BEGIN {
        a[1]["x"] = 3; a[1]["y"] = 4;
        print a[1]["x"], length(a), length(a[1]), "y" in a[1];
      }
    output: |
      3 1 2 1

  assignment-copies-an-array:
    source: |
      BEGIN {
        a[1][1] = "old"; b = a; b[1][1] = "new";
        print a[1][1], b[1][1];
      }
    output: |
      old new

  function-returns-an-array:
    source: |
      function make() { local t; t["k"] = 5; return t; }
      BEGIN { r = make(); print r["k"]; }
    output: |
      5

  element-indexed-by-the-callee-becomes-an-array:
    source: |
      function fill(t) { t["k"] = 1; }
      BEGIN { fill(a[7]); print a[7]["k"]; }
    output: |
      1

  scalar-argument-stays-unless-it-is-indexed:
    source: |
      function f(x, indexes) { return indexes ? x[1] : x + 1; }
      BEGIN { v = 3; print f(v, 0), v; }
    output: |
      4 3

  array-has-no-number:
    source: |
      BEGIN { a[1] = 1; print a + 1; }
    error: { code: type }

  extra-arguments-are-in-vargv:
    source: |
      function all(first, ...) { return first vargc vargv[vargc]; }
      BEGIN { print all("a", "b", "c"), all("a"); }
    output: |
      a2c a0

  arg-chk-makes-too-few-an-error:
    source: |
      function two(a, b) { return a; }
      BEGIN { two(1); _arg_chk = 1; two(1); }
    error: { code: arguments, phase: run }

  local-is-bound-after-its-declarator:
    source: |
      BEGIN { x = 1; { local x = x + 1; print x; } print x; }
    output: |
      2
      1

  second-local-resets-the-first:
    source: |
      BEGIN { local x = 1; local x; print "<" x ">"; }
    output: |
      <>

  local-hides-a-built-in-variable-from-the-program-only:
    source: |
      BEGIN {
        { local RSTART = "mine"; match("ab", /b/); print RSTART; }
        print RSTART;
      }
    output: |
      mine
      2
