format: 1
tier: language
basis: reference
recordedFrom: gawk 5.2.1

cases:
  in-tests-without-creating-and-reference-creates:
    source: |
      BEGIN {
        if (!("k" in t)) print "absent";
        if (!("k" in t)) print "still absent";
        x = t["k"];
        if ("k" in t) print "present";
        delete t["k"];
        if (!("k" in t)) print "deleted";
      }
    output: |
      absent
      still absent
      present
      deleted

  array-keys-named-like-host-members:
    source: |
      { hits[$1]++; }
      END { printf("%d %d %d\n", hits["__proto__"], hits["constructor"], "toString" in hits); }
    input: |
      __proto__
      constructor
      __proto__
    output: |
      2 1 0

  two-subscripts-store-and-read:
    source: |
      BEGIN {
        for (i = 1; i <= 2; i++) for (j = 1; j <= 3; j++) grid[i, j] = i * 10 + j;
        print grid[1, 3], grid[2, 1];
      }
    output: |
      13 21
