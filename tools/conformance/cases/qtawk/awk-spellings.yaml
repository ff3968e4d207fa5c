format: 1
tier: language
basis: reference
recordedFrom: gawk 5.2.1

cases:
  awk-spelling-newline-ends-statements:
    source: |
      # a comment line
      BEGIN {
        a = 1   # a trailing comment
        b = 2
        a++
        if (a == b)
          print "same"
        else
          print "different"
        print a,
              b
      }
    output: |
      same
      2 2

  awk-spelling-single-tilde-matches:
    source: |
      $1 ~ /^[bn]/ { print "starts", $1 }
      $1 !~ "t$" { print "no final t", $1 }
    input: |
      bolt 120 0.15
      nut 80 0.05
      hinge 6 2.40
      latch 15 3.10
    output: |
      starts bolt
      starts nut
      no final t hinge
      no final t latch

  awk-spelling-printf-and-length-without-parentheses:
    source: |
      length > 11 { printf "%-6s%5.1f\n", $1, $2 * $3 }
    input: |
      bolt 120 0.15
      nut 80 0.05
      hinge 6 2.40
      latch 15 3.10
    output: |
      bolt   18.0
      hinge  14.4
      latch  46.5

  awk-spelling-delete-whole-array:
    source: |
      BEGIN { t[1]; t[2]; delete t; for (k in t) n++; print n + 0 }
    output: |
      0

  awk-spelling-getline-forms:
    source: |
      NR == 1 {
        getline; print NR, $0
        getline held; print NR, $0, held
        while ((getline row < "list.txt") > 0) print "row", row
        status = (getline row < "absent.txt")
        print status
      }
    files:
      list.txt: |
        x
        y
    input: |
      a
      b
      c
    output: |
      2 b
      3 b c
      row x
      row y
      -1

  awk-spelling-redirect-close-and-read-back:
    source: |
      BEGIN {
        out = "scratch.txt"
        print "one" > out
        print "two" > out
        close(out)
        print "three" >> out
        close(out)
        while ((getline row < out) > 0) print ++n, row
      }
    output: |
      1 one
      2 two
      3 three
