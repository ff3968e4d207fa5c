format: 1
tier: language
basis: model-labelled

cases:
  unknown-command-stops-execution:
    source: |
      echo before
      ecko oops
      echo after
    output: |
      before
    error: { phase: run, code: unknown-function, line: 2 }

  unknown-flag-is-an-error:
    source: |
      echo word -lower
    output: ''
    error: { phase: run, code: arguments, line: 1 }

  subcommands-nest-and-work-inside-lists-and-maps:
    source: |
      sub pick (
          return elm
      )
      echo << (echo << pick -upper)
      var trees [oak << pick << (echo ash -upper)]
      var plot {
          tree: << pick
          rows: << (range 1 2)
      }
      echo $trees$
      echo $plot$
    output: |
      ELM
      [ oak elm ASH ]
      { tree: elm rows: [ 1 2 ] }

  subcommand-without-a-value-is-an-error:
    source: |
      sub quiet (
          var x 1
      )
      var got << quiet
      echo after
    output: ''
    error: { phase: run, code: no-value, line: 4 }

  range-is-inclusive-and-takes-a-step:
    source: |
      range 4 8
      range 3 12 -i 3
      range 1 6 -i 2
    output: |
      [ 4 5 6 7 8 ]
      [ 3 6 9 12 ]
      [ 1 3 5 ]

  filter-matches-by-containment-or-exactly:
    source: |
      var words [an ant plant bee]
      filter $words$ ant
      filter $words$ ant -exact
      filter $words$ zoo
    output: |
      [ ant plant ]
      [ ant ]
      [ ]
