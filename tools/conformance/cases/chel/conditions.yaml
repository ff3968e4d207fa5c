format: 1
tier: language
basis: model-labelled

cases:
  if-else-picks-one-block:
    source: |
      foreach answer [true false] (
          if $answer$ (
              echo taken
          ) -else (
              echo skipped
          )
      )
    output: |
      taken
      skipped

  eq-compares-text-exactly-and-structures-deeply:
    source: |
      eq fig fig
      eq fig Fig
      eq 2.0 2
      cond:eq 2.0 2 -num
      eq [a [b]] [a [b]]
      eq [a b] [b a]
      eq {x: 1 y: 2} {Y: 2 x: 1}
      eq (a b) [a b]
    output: |
      true
      false
      false
      true
      true
      false
      true
      false

  gt-and-lt-compare-the-second-value-to-the-first:
    source: |
      gt 9 10
      gt 10 9
      gt 5 5
      lt 10 9
      gt \-3.5 (-2)
      gt 2020-01-31 2020-02-01 -date
    output: |
      true
      false
      false
      true
      true
      true

  gt-rejects-text-that-is-not-a-number:
    source: |
      gt 3 4x
    output: ''
    error: { phase: run, code: type, line: 1 }

  not-and-or-combine-conditions:
    source: |
      var n 6
      not true
      not << (eq $n$ 7)
      and (gt 1 $n$) (lt 10 $n$)
      and true false
      or (eq $n$ 1) (not (eq $n$ 2))
      or false false
    output: |
      false
      true
      true
      false
      true
      false
