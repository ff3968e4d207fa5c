format: 1
tier: variables
basis: model-labelled

cases:
  names-ignore-case-and-values-keep-it:
    source: |
      var City Oslo
      echo (to $CITY$)
      var cITY LiMa
      echo (to $city$)
    output: |
      to Oslo
      to LiMa

  names-may-hold-dashes-digits-and-unicode:
    source: |
      var first-stop pier
      var 2nd.stop mill
      var Größe wide
      var 🐢 slow
      echo ($first-stop$ $2nd.stop$ $GRÖßE$ $🐢$)
    output: |
      pier mill wide slow

  host-object-names-are-ordinary-names:
    source: |
      isdefined constructor
      var __proto__ a
      var box {__proto__: b toString: c}
      echo ($__proto__$ $box:__proto__$ $box:tostring$)
    output: |
      false
      a b c

  name-cannot-contain-a-colon:
    source: |
      var left:right 1
    output: ''
    error: { phase: run, code: invalid-name, line: 1 }

  name-can-come-from-a-substitution:
    source: |
      var which north
      var gate-$which$ open
      echo $gate-north$
    output: |
      open
