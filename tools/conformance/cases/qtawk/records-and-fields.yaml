format: 1
tier: language
basis: reference
recordedFrom: gawk 5.2.1

cases:
  fields-nf-and-nr:
    source: |
      { print NR, NF, $1, $NF, $(NF - 1); }
    input: "a b c\n  lead   and trail \ \nx\ty\n"
    output: |
      1 3 a c b
      2 3 lead trail and
      3 2 x y x

  missing-field-is-empty:
    source: |
      { print "[" $5 "]", NF; }
    input: "a b\n\n"
    output: |
      [] 2
      [] 0

  last-line-without-newline:
    source: |
      { print NR ": " $0; }
    input: |-
      first
      last
    output: |
      1: first
      2: last

  pattern-without-action-prints-the-record:
    source: |
      $2 > 50
      /^h/
    input: |
      bolt 120 0.15
      nut 80 0.05
      hinge 6 2.40
      latch 15 3.10
    output: |
      bolt 120 0.15
      nut 80 0.05
      hinge 6 2.40

  several-begin-and-end-actions-run-in-order:
    source: |
      END { print "end one", NR; }
      BEGIN { print "begin one"; }
      BEGIN { print "begin two"; }
      END { print "end two"; }
    input: |
      a
      b
    output: |
      begin one
      begin two
      end one 2
      end two

  next-skips-the-remaining-rules:
    source: |
      /^#/ { next; }
      NF == 0 { next; }
      { print ++n, $0; }
    input: |
      # note
      keep

      also
    output: |
      1 keep
      2 also

  exit-stops-input-and-runs-end:
    source: |
      $1 == "stop" { exit; }
      { print; }
      END { print "read", NR; }
    input: |
      a
      stop
      b
    output: |
      a
      read 2

  fs-bar-and-dot-are-literal:
    source: |
      BEGIN { FS = "|"; }
      { n = split($2, p, "."); print $1, n, p[n]; }
    input: |
      host|www.example.org
    output: |
      host 3 org

  longer-fs-is-a-regex:
    source: |
      BEGIN { FS = "[,;] *"; }
      { print NF, $2, $3; }
    input: |
      red,  green;blue
    output: |
      3 green blue

  ofs-and-ors-shape-print:
    source: |
      BEGIN { OFS = "-"; ORS = "|\n"; }
      { print $1, $2; print $1 $2; }
    input: |
      a b
    output: |
      a-b|
      ab|

  field-assignment-rebuilds-the-record:
    source: |
      BEGIN { OFS = ":"; }
      { $2 = "X"; print; $5 = "e"; print; print NF; }
    input: |
      a   b   c
    output: |
      a:X:c
      a:X:c::e
      5

  record-assignment-splits-again:
    source: |
      { $0 = $2 " and " $1; print NF, $1, $3; }
    input: |
      salt pepper
    output: |
      3 pepper salt

  single-character-rs:
    source: |
      BEGIN { RS = ";"; }
      { print NR, $1, NF; }
    input: a b;c;d e f
    output: |
      1 a 2
      2 c 1
      3 d 3

  empty-rs-reads-paragraphs:
    source: |
      BEGIN { RS = ""; }
      { print NR, NF, $1, $NF; }
    input: |
      a b
      c


      d
      e f g
    output: |
      1 3 a c
      2 4 d g
