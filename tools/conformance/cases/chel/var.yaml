format: 1
tier: variables
basis: model-labelled

cases:
  single-value-is-stored-and-substituted:
    source: |
      var fruit quince
      echo $fruit$
    output: |
      quince

  round-brackets-keep-spaces-in-one-value:
    source: |
      var shipName (the  slow blue heron)
      echo $shipName$
      var blank ()
      echo (<$blank$>)
    output: |
      the  slow blue heron
      <>

  value-with-spaces-needs-brackets:
    source: |
      echo start
      var title night train
      echo $title$
    output: |
      start
    error: { phase: run, code: arguments, line: 2 }

  var-with-only-a-name-returns-the-value:
    source: |
      var depth 40
      var depth
      var copy << (var depth)
      echo (copy is $copy$)
    output: |
      40
      copy is 40

  setting-again-replaces-value-and-type:
    source: |
      var slot one
      var slot [x y]
      echo $slot:2$
      var slot {k: z}
      echo $slot:k$
      var slot ($slot:k$ again)
      echo $slot$
    output: |
      y
      z
      z again

  clear-removes-a-variable:
    source: |
      var ticket A9
      isdefined ticket
      var -clear TICKET
      isdefined ticket
    output: |
      true
      false

  bare-var-lists-the-current-scope-as-a-map:
    source: |
      var -g far 0
      var pen red
      var cups [1 2]
      var
      sub inner (
          var own 5
          var
      )
      inner
    output: |
      { pen: red cups: [ 1 2 ] }
      { own: 5 }
