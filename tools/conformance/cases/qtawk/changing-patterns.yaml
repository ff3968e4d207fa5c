format: 1
tier: variables
basis: model-labelled

cases:
  pattern-variable-can-change-while-reading:
    source: |
      BEGIN { seek = /^open/; }
      seek {
        print NR, $0;
        if ($1 == "open") seek = /^shut/; else seek = /^open/;
      }
    input: |
      shut z
      open a
      open b
      shut a
      shut b
      open c
    output: |
      2 open a
      4 shut a
      6 open c

  pattern-variable-change-is-seen-by-the-next-rule:
    source: |
      BEGIN { gate = /red/; }
      gate { print "first", $0; gate = /blue/; }
      gate { print "second", $0; }
    input: |
      red blue
      red
    output: |
      first red blue
      second red blue

  string-variable-as-pattern-is-only-a-truth-test:
    source: |
      BEGIN { text = "kiwi"; re = /kiwi/; empty = ""; }
      text { print "text", $0; }
      re { print "re", $0; }
      empty { print "empty", $0; }
      unset { print "unset", $0; }
    input: |
      fig
      kiwi
    output: |
      text fig
      text kiwi
      re kiwi

  pattern-variable-follows-its-current-type:
    source: |
      NR == 2 { p = /b/; }
      NR == 4 { p = p ""; }
      NR == 5 { p = 0; }
      p { print NR, $0; }
    input: |
      b
      b
      c
      d
      b
    output: |
      2 b
      4 d
