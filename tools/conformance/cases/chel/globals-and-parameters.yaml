format: 1
tier: variables
basis: model-labelled

cases:
  var-g-reads-a-hidden-global:
    source: |
      var -g tide high
      var tide low
      var -g tide
      var tide
    output: |
      high
      low

  var-g-lists-the-globals:
    source: |
      var -g tide high
      var boat skiff
      var -g
    output: |
      { tide: high }

  var-g-writes-past-a-local:
    source: |
      var tide low
      var -g tide high
      echo $tide$
      var -clear tide
      echo $tide$
    output: |
      low
      high

  clear-leaves-a-global-alone:
    source: |
      var -g tide high
      var -clear tide
      echo $tide$
      var -g -clear tide
      isdefined tide
    output: |
      high
      false

  clear-takes-no-value:
    source: |
      var -clear tide high
    output: ''
    error: { code: arguments }

  cleared-variable-is-listed-last-when-set-again:
    source: |
      var a 1
      var b 2
      var -clear a
      var A 3
      var b 4
      var
    output: |
      { b: 4 A: 3 }

  parameter-cannot-be-cleared:
    source: |
      sub f (
          param p -numbered 1
          var -clear p
      )
      f 1
    output: ''
    error: { code: read-only, line: 3 }

  parameter-cannot-be-a-loop-variable:
    source: |
      sub f (
          param p -numbered 1
          foreach p [2] (echo $p$)
      )
      f 1
    output: ''
    error: { code: read-only, line: 3 }

  parameter-cannot-take-a-variable-name:
    source: |
      sub f (
          var p 0
          param p -numbered 1
      )
      f 1
    output: ''
    error: { code: already-declared, line: 3 }

  omitted-optional-parameter-shows-the-global:
    source: |
      var -g size large
      sub f (
          param size -named size -optional
          return $size$
      )
      f
      f -SIZE small
    output: |
      large
      small

  parameters-are-listed-with-variables:
    source: |
      sub f (
          param p -numbered 1
          var q 2
          echo x >> var
      )
      f 1
    output: |
      { p: 1 q: 2 }

  chain-result-ends-with-its-command:
    source: |
      echo a >> echo $~$$~$ >> echo $~$b
      echo $~$
    output: |
      aab
    error: { code: unknown-name, line: 2 }

  chain-result-is-hidden-from-subscripts:
    source: |
      sub peek (isdefined ~)
      echo a >> peek
      echo a >> isdefined ~
    output: |
      false
      true

  chain-result-reaches-a-block:
    source: |
      range 1 2 >> foreach n $~$ (echo $n$/$~:length$)
    output: |
      1/2
      2/2

  variable-and-subscript-may-share-a-name:
    source: |
      var tone low
      sub tone (return high)
      tone
      echo $tone$
    output: |
      high
      low

  computed-name-cannot-reach-a-subscript:
    source: |
      sub tone ()
      var name tone\(\)
      isdefined $name$
      var $name$
    output: |
      false
    error: { code: invalid-name }

  computed-name-obeys-the-naming-rules:
    source: |
      var name (two words)
      var $name$ 1
    output: ''
    error: { code: invalid-name, line: 2 }

  var-takes-a-spread-map:
    source: |
      var call {1: tide 2: high g: true}
      var $*call$
      var -g
    output: |
      { tide: high }

  one-subreference-meets-different-maps:
    source: |
      foreach m [{a: 1 b: 2} {B: 3 a: 4} {a: 5 b: 6} {c: 7}] (echo $m:b$)
    output: |
      2
      3
      6
    error: { code: index }

  index-past-the-start-is-an-error:
    source: |
      var l [a b]
      echo $l:-3$
    output: ''
    error: { code: index, line: 2 }

  list-has-no-other-names:
    source: |
      var l [a b]
      echo $l:names$
    output: ''
    error: { code: index, line: 2 }
