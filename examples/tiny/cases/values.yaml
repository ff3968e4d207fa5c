format: 1
basis: model-labelled

cases:
  text-converts-to-a-number-in-a-sum:
    source: print "40" + 2
    output: |
      42

  other-text-does-not:
    source: print "forty" + 2
    error: { phase: run, code: type, line: 1 }

  max-keeps-the-largest:
    source: let best = 5; best.max = 9; best.max = 7
    variables: { best: 9 }
