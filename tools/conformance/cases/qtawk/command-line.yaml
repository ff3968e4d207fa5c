format: 1
tier: language
basis: reference
recordedFrom: gawk 5.2.1

cases:
  dash-v-option-assigns-before-begin:
    source: |
      BEGIN { print who, times * 2; }
    args: [-v, who=crew, -v, times=21]
    output: |
      crew 42

  operand-assignments-happen-between-files:
    source: |
      BEGIN { print "[" tag "]"; }
      { print tag, NR, FNR, $0; }
      END { print tag; }
    args: [tag=A, one.txt, tag=B, two.txt, tag=C]
    files:
      one.txt: |
        p
        q
      two.txt: |
        r
    output: |
      []
      A 1 1 p
      A 2 2 q
      B 3 1 r
      C

  argv-and-environ:
    source: |
      BEGIN {
        for (i = 1; i < ARGC; i++) print i, ARGV[i];
        print ENVIRON["SHADE"];
      }
    args: [north, south]
    environment: { SHADE: teal }
    output: |
      1 north
      2 south
      teal
