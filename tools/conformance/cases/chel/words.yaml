format: 1
tier: language
basis: model-labelled

cases:
  comma-ends-a-list-item:
    source: |
      echo [(a b), [c], 1,000 (d,) e,]
    output: |
      [ (a b) [ c ] 1,000 d, e ]

  dash-in-a-list-is-text:
    source: |
      echo [-1 {low: -2}]
    output: |
      [ -1 { low: -2 } ]

  colon-in-a-word-is-text:
    source: |
      echo {at: 08:00}
      echo a:b
    output: |
      { at: 08:00 }
      a:b

  every-escape:
    source: |
      echo \(\)\[\]\{\}\\\$\#\-\<\>
    output: |
      ()[]{}\$#-<>

  unknown-escape-is-found-before-the-run:
    source: |
      echo first
      echo a\tb
    output: ''
    error: { phase: parse, line: 2 }

  comment-inside-text-is-dropped:
    source: |
      echo (a(# one #)b# two )
      c)
    output: |
      ab
      c

  subcommand-may-span-lines:
    source: |
      echo << (range
          1
          2 >> filter $~$ 2)
    output: |
      [ 2 ]

  else-may-come-first:
    source: |
      if false -else (echo no) (echo yes)
    output: |
      no

  else-stays-on-the-line-of-the-bracket:
    source: |
      if true (echo yes)
      -else (echo no)
    output: |
      yes
    error: { code: invalid-name, line: 2 }

  unclosed-bracket-is-reported-where-it-opens:
    source: |
      echo first
      if true (
          echo [a

    output: ''
    error: { phase: parse, line: 3 }
