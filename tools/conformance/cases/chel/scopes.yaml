format: 1
tier: variables
basis: model-labelled

cases:
  subscript-cannot-see-caller-variables:
    source: |
      var token abc
      sub peek (
          isdefined token
          echo $token$
      )
      peek
    output: |
      false
    error: { phase: run, code: unknown-name, line: 4 }

  global-is-visible-everywhere:
    source: |
      var -g unit cm
      sub measure (
          echo (12 $unit$)
          var reading 12 -g
          var -g unit mm
      )
      measure
      echo ($reading$ $UNIT$)
    output: |
      12 cm
      12 mm

  plain-var-shadows-a-global-without-changing-it:
    source: |
      var -g level outer
      sub show (
          echo $level$
      )
      sub mask (
          var level inner
          echo $level$
          show
      )
      mask
      echo $level$
    output: |
      inner
      outer
      outer

  called-script-has-its-own-scope:
    source: |
      var mine 1
      var -g shared 2
      probe
      isdefined theirs
      echo $published$
    files:
      probe.chel: |
        isdefined mine
        echo $shared$
        var theirs 3
        var -g published 4
    output: |
      false
      2
      false
      4

  if-and-foreach-blocks-share-the-enclosing-scope:
    source: |
      var state old
      if true (
          var state new
          var extra made
          echo $state$
      )
      foreach n [1 2] (
          var seen $n$
      )
      echo ($state$ $extra$ $seen$ $n$)
    output: |
      new
      new made 2 2

  parameter-cannot-be-reassigned:
    source: |
      sub paint (
          param colour -numbered 1
          echo $colour$
          var COLOUR black
          echo $colour$
      )
      paint white
    output: |
      white
    error: { phase: run, code: read-only, line: 4 }

  each-recursive-call-has-its-own-variables:
    source: |
      sub walk (
          param node -numbered 1
          var label $node:id$
          foreach child $node:kids$ (
              walk $child$
          )
          echo $label$
      )
      walk {id: root kids: [{id: a kids: [{id: b kids: []}]} {id: c kids: []}]}
    output: |
      b
      a
      c
      root

  prompt-is-an-ordinary-global-in-a-script:
    source: |
      var -g prompt (ready?)
      sub show (
          echo $Prompt$
      )
      show
    output: |
      ready?
