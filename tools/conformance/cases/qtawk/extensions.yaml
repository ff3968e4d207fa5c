format: 1
tier: language
basis: model-labelled

cases:
  comma-is-a-sequence-operator:
    source: |
      BEGIN {
        for (i = 0, j = 6; i < j; i++, j -= 2) print i, j;
        a = 1, b = a + 1;
        last = (a += 10, a + b);
        print last;
      }
    output: |
      0 6
      1 4
      13

  newline-is-white-space-inside-a-statement:
    source: |
      BEGIN {
        total = 100
              + 20
              - 3;
        label =
          "sum "
          total;
        print label;
      }
    output: |
      sum 117

  switch-regex-label-sets-cstart-and-clength:
    source: |
      {
        switch ($0) {
          case "stop":
            print "word";
            break;
          case /[0-9]+/:
            print "digits", CSTART, CLENGTH;
            break;
          default:
            print "none";
        }
      }
    input: |
      stop
      bay512x
      plain
    output: |
      word
      digits 4 3
      none

  deletea-empties-an-array:
    source: |
      function size(t) { local n = 0, k; for (k in t) n++; return n; }
      BEGIN {
        pet["cat"] = 1; pet["dog"] = 2;
        print size(pet);
        deletea pet;
        pet["eel"] = 3;
        printf("%d %d\n", size(pet), "cat" in pet);
      }
    output: |
      2
      1 0

  group-runs-one-action-and-sets-ng:
    source: |
      GROUP /^err/ { print NG, "error", $2; }
      GROUP /^warn/ { print NG, "warning", $2; }
      GROUP /^[a-z][a-z]r/ { print NG, "other", $2; }
    input: |
      warn a
      err b
      info c
      for d
    output: |
      2 warning a
      1 error b
      3 other d

  regex-look-ahead-is-left-out-of-the-match:
    source: |
      BEGIN {
        s = "40kg 75cm 9kg";
        n = gsub(/[0-9]+@kg/, "N", s);
        print n, s;
        printf("%d %d\n", "a@b" ~~ /a[@]b/, "a@b" ~~ /(a@b)/);
      }
    output: |
      2 Nkg 75cm Nkg
      1 1

  getline-and-fgetline-are-functions:
    source: |
      NR == 1 {
        getline(ahead); print NR, $0, ahead;
        fgetline("side.txt", extra); print NR, $0, extra;
        fgetline("side.txt"); print NR, NF, $0;
      }
    files:
      side.txt: |
        alpha
        beta gamma
    input: |
      one
      two
    output: |
      2 one two
      2 one alpha
      2 2 beta gamma

  jdn-converts-dates-both-ways:
    source: |
      BEGIN {
        d = jdn(jdn(2024, 2, 27) + 3);
        print d[0], d[1], d[2];
        print jdn(2023, 12, 25) - jdn(2023, 11, 30);
      }
    output: |
      2024 3 1
      25
