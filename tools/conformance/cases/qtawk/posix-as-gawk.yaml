format: 1
tier: language
basis: reference
flags: [--posix]
recordedFrom: gawk 5.2.1

cases:
  record-assigned-a-string-stays-one:
    source: |
      BEGIN { $0 = "25"; print ($0 < 3), ($1 < 3); $0 = "0"; print !$0; $0 = 25; print ($0 < 3) }
    output: |
      1 0
      0
      0

  record-assigned-a-field-stays-numeric:
    source: |
      { $0 = $2; print ($0 < 3) }
    input: |
      a 25
    output: |
      0

  record-that-is-rebuilt-is-a-string:
    source: |
      { print ($0 < 3); $1 = $1; print ($0 < 3) }
    input: |
      25
      26
    output: |
      0
      1
      0
      1

  record-from-getline-is-numeric:
    source: |
      BEGIN { $0 = "x"; getline; print ($0 < 3) }
    input: |
      25
    output: |
      0

  record-count-keeps-what-is-assigned:
    source: |
      NR == 1 { NR = "5th"; FNR = "none" } { print NR, FNR }
    input: |
      a
      b
    output: |
      5th none
      6 1

  field-count-keeps-what-is-assigned:
    source: |
      NR == 1 { NF = "2 of them"; print NF; print; $4 = "d" } { print NF }
    input: |
      a b c
      e
    output: |
      2 of them
      a b
      4
      1

  counts-serve-as-loop-variables:
    source: |
      BEGIN { one["key"]; for (NR in one) print NR; for (FNR in one) print FNR; for (NF in one) print NF }
    output: |
      key
      key
      key

  terminator-of-a-regex:
    source: |
      BEGIN { RS = "[0-9]+" } { print $0 "<" RT ">" }
    input: 'a12b3c'
    output: |
      a<12>
      b<3>
      c<>

  terminator-of-a-paragraph:
    source: |
      BEGIN { RS = "" } { print $1, length(RT) }
    input: "\na\n\n\nb\n"
    output: |
      a 3
      b 1

  terminator-follows-getline:
    source: |
      BEGIN { RS = "[;,]"; getline x; print RT; "printf a," | getline; print RT }
    input: 'a;b'
    output: |
      ;
      ,

  terminator-is-read-in-a-function:
    source: |
      function ending() { return RT } { print length(ending()) }
    input: "a\nb"
    output: |
      1
      0

  caret-in-the-terminator-is-the-start-of-the-file:
    source: |
      BEGIN { RS = "^a|;" } { print "<" $0 ">" }
    input: 'aab;ac'
    output: |
      <>
      <ab>
      <ac>

  split-at-an-empty-regex:
    source: |
      BEGIN { print split("sea", letters, //), letters[3] }
    output: |
      3 a

  character-of-an-empty-string:
    source: |
      BEGIN { print length(sprintf("%c", "")), sprintf("%2c", "") == " \0" }
    output: |
      1 1

  word-and-space-escapes:
    source: |
      { a = b = c = $0; gsub(/\w+/, "w", a); gsub(/\W/, "-", b); gsub("\\S\\s", "+", c); print a; print b; print c }
    input: "née a_1,\tb\n"
    output: "w w,\tw\nnée-a_1--b\nné+a_1+b\n"

  word-boundaries:
    source: |
      { a = b = c = $0; gsub(/\y/, "|", a); gsub(/\B/, ".", b); gsub(/\</, "<", c); gsub(/\>/, ">", c); print a; print b; print c }
    input: |
      nee a_1
    output: |
      |nee| |a_1|
      n.e.e a._.1
      <nee> <a_1>

  word-boundary-knows-letters-beyond-ascii:
    source: |
      /\<cole\>/
    input: |
      école
      la cole
    output: |
      la cole

  escapes-in-a-list-are-letters:
    source: |
      { gsub(/[\w\s]/, "-"); print }
    input: |
      was it
    output: |
      -a- it

  step-after-two-dollars-belongs-to-the-index:
    source: |
      { print $$1++; print; i = 1; print $+i++, i }
    input: |
      2 b c
    output: |
      b
      3 b c
      3 2

  getline-works-out-its-subscript-at-the-end-too:
    source: |
      BEGIN { while ((getline line[++n]) > 0) ; print n }
    input: |
      a
      b
    output: |
      3

  call-after-getline-is-not-its-variable:
    source: |
      function mark() { return "!" } BEGIN { print getline mark(); print }
    input: |
      a
    output: |
      1!
      a
