format: 1
tier: variables
basis: model-labelled

cases:
  substitution-joins-with-adjacent-text:
    source: |
      var stem log
      var n 3
      echo old-$stem$_$n$.txt
      echo $stem$$n$
      echo (file $stem$, copy $n$!)
    output: |
      old-log_3.txt
      log3
      file log, copy 3!

  substituted-text-is-not-scanned-again:
    source: |
      var secret hidden
      var note (\$secret\$ \# \(x)
      echo $note$
      echo (note: $note$)
    output: |
      $secret$ # (x
      note: $secret$ # (x

  substitution-copies-the-value:
    source: |
      var base [a b]
      var copy $base$
      var holder {items: $base$}
      var label (has $base:length$)
      var base [z]
      echo $copy$
      echo $holder:items:2$
      echo $label$
    output: |
      [ a b ]
      b
      has 2

  unpaired-dollar-is-found-before-running:
    source: |
      echo first
      echo $price
    output: ''
    error: { phase: parse, code: syntax, line: 2 }

  stored-text-is-never-run-as-a-condition:
    source: |
      var test (not false)
      if $test$ (
          echo ran
      )
    output: ''
    error: { phase: run, code: type, line: 2 }
