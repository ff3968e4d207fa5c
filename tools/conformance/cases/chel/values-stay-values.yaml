format: 1
tier: variables
basis: model-labelled

cases:
  substituted-dash-is-no-flag:
    source: |
      var text \-upper
      echo $text$
    output: |
      -upper

  substituted-name-is-no-command:
    source: |
      var name echo
      echo first
      $name$ second
    output: |
      first
    error: { code: invalid-name, line: 3 }

  substituted-text-is-no-block:
    source: |
      var code (echo ran)
      if true $code$
    output: ''
    error: { code: type, line: 2 }

  substituted-chain-mark-is-text:
    source: |
      var mark (>> exit 3)
      echo $mark$
    output: |
      >> exit 3

  spread-value-is-no-flag:
    source: |
      var call {1: (-upper)}
      echo $*call$
    output: |
      -upper

  list-among-text-is-printed:
    source: |
      var l [a (b c)]
      echo ($l$!)
    output: |
      [ a (b c) ]!
