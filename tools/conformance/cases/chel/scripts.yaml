format: 1
tier: language
basis: model-labelled

cases:
  return-leaves-the-subscript-and-its-value-is-printed:
    source: |
      sub first-big (
          param values -numbered 1
          foreach v $values$ (
              if (gt 10 $v$) (
                  return $v$
              )
              echo (skip $v$)
          )
          return none
      )
      first-big [3 25 40]
      var found << (first-big [7])
      echo (found $found$)
    output: |
      skip 3
      25
      skip 7
      found none

  subscript-rejects-an-undeclared-parameter:
    source: |
      sub take (
          param item -numbered 1
      )
      take a
      echo fine
      take a -speed fast
      echo after
    output: |
      fine
    error: { phase: run, code: arguments, line: 6 }

  subscript-must-be-deleted-before-redefinition:
    source: |
      sub tone (
          return low
      )
      tone
      sub -d tone
      isdefined tone
      sub tone (
          return high
      )
      tone
      sub TONE (
          return again
      )
    output: |
      low
      false
      high
    error: { phase: run, code: already-declared, line: 11 }

  only-global-subscripts-outlive-their-script:
    source: |
      toolbox
      isdefined toolbox
      isdefined echo
      isdefined private-tool
      public-tool
      private-tool
    files:
      toolbox.chel: |
        sub private-tool (
            return hidden
        )
        sub -g public-tool (
            return shared
        )
    output: |
      true
      true
      false
      shared
    error: { phase: run, code: unknown-function, line: 6 }

  module-script-takes-parameters-and-returns:
    source: |
      var line << (Text:Frame core -with *)
      echo $line$
    files:
      text/frame.chel: |
        param body -numbered 1
        param edge -named with
        return $edge$$body$$edge$
    output: |
      *core*

  map-expansion-supplies-named-numbered-and-flag-parameters:
    source: |
      sub route (
          param a -named from
          param b -named to
          return ($a$ to $b$)
      )
      var trip {from: quay}
      route $*trip$ -to fort
      var options {1: ahoy upper: true}
      echo $*options$
    output: |
      quay to fort
      AHOY
