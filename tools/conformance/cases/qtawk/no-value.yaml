format: 1
tier: variables
basis: model-labelled

cases:
  no-value-is-an-integer-zero:
    source: |
      BEGIN { half = (blank + 9) / 2; print half; }
    output: |
      4

  reading-no-value-does-not-fix-its-type:
    source: |
      BEGIN {
        n = ghost + 1;
        s = ghost "!";
        print n, s, "<" ghost ">", ghost + 0;
      }
    output: |
      1 ! <> 0

  no-value-equals-both-zero-and-null-string:
    source: |
      BEGIN {
        printf("%d %d\n", never == 0, never == "");
        if (never) print "true"; else print "false";
      }
    output: |
      1 1
      false

  no-value-survives-assignment-and-calls:
    source: |
      function show(v) { return "<" v ">" (v + 0); }
      BEGIN { twin = nothing; print show(twin), show(nothing), show(cell["k"]); }
    output: |
      <>0 <>0 <>0

  op-assign-starts-from-no-value:
    source: |
      BEGIN {
        a += 6; b -= 6; c *= 6; d |= 6; e++; --f; g += 0.25;
        print a, b, c, d, e, f, g;
      }
    output: |
      6 -6 0 6 1 -1 0.25
