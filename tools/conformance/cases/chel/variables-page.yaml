# One case for each rule of Chel's own page on variables, in the page's order.
format: 1
tier: variables
basis: model-labelled

cases:
  variable-is-private-to-its-subscript:
    source: |
      sub load (
          var cargo tea
      )
      load
      isdefined cargo
    output: |
      false

  variable-is-private-to-its-script:
    source: |
      var cargo tea
      sub inspect (
          isdefined cargo
      )
      inspect
    output: |
      false

  returning-a-variable-shows-it-to-the-caller:
    source: |
      sub load (
          var cargo tea
          return $cargo$
      )
      var got << load
      echo (got $got$)
    output: |
      got tea

  g-flag-makes-a-global:
    source: |
      sub load (
          var -g cargo tea
      )
      load
      echo $cargo$
    output: |
      tea

  single-value-is-stored:
    source: |
      var cargo tea
      echo $cargo$
    output: |
      tea

  single-value-with-spaces-takes-round-brackets:
    source: |
      var cargo (green tea)
      echo $cargo$
    output: |
      green tea

  boolean-values-are-plain-values:
    source: |
      var ready false
      if (not $ready$) (
          echo (ready is $ready$)
      )
    output: |
      ready is false

  list-keeps-its-order:
    source: |
      var ports [Oslo Bergen Cork]
      echo ($ports:1$ $ports:2$ $ports:3$)
    output: |
      Oslo Bergen Cork

  list-value-with-spaces-takes-round-brackets:
    source: |
      var ports [(Le Havre) Cork]
      echo $ports:1$
    output: |
      Le Havre

  list-holds-any-type-over-several-lines:
    source: |
      var hold [
          [rope tar]
          {tea : 4}
      ]
      echo ($hold:1:2$ $hold:2:tea$)
    output: |
      tar 4

  map-pairs-names-with-values:
    source: |
      var stock {tea:4 rope:9}
      echo ($stock:tea$ $stock:rope$)
    output: |
      4 9

  map-holds-any-type-over-several-lines:
    source: |
      var ship {
          ports : [Oslo Cork]
          crew : {cook:Ada}
      }
      echo ($ship:ports:2$ $ship:crew:cook$)
    output: |
      Cork Ada

  map-name-follows-the-naming-rules:
    source: |
      var stock {(green tea):4}
    error: { line: 1 }

  substitution-stands-between-dollar-signs:
    source: |
      var cargo tea
      echo cargo
      echo $cargo$
    output: |
      cargo
      tea

  list-index-starts-at-one:
    source: |
      var ports [Oslo Cork]
      echo $ports:1$
    output: |
      Oslo

  negative-index-counts-back:
    source: |
      var ports [Oslo Bergen Cork]
      echo ($ports:-1$ $ports:-2$)
    output: |
      Cork Bergen

  index-reaches-the-words-of-a-single-value:
    source: |
      var depths (8 15 4)
      echo ($depths:1$ $depths:-1$ $depths:length$)
    output: |
      8 4 3

  index-past-the-end-is-an-error:
    source: |
      var ports [Oslo Cork]
      echo $ports:3$
    error: { phase: run, line: 2 }

  length-counts-the-values:
    source: |
      var ports [Oslo Cork]
      echo $ports:length$
    output: |
      2

  map-value-is-reached-by-name:
    source: |
      var stock {tea:4}
      echo $stock:tea$
    output: |
      4

  name-missing-from-a-map-is-an-error:
    source: |
      var stock {tea:4}
      echo $stock:rope$
    error: { phase: run, line: 2 }

  substitution-gives-the-value-and-not-the-variable:
    source: |
      var cargo tea
      var copy $cargo$
      var cargo rope
      echo $copy$
    output: |
      tea

  substitution-inside-a-value-is-verbatim:
    source: |
      var cargo (green  tea)
      echo (a crate of $cargo$ aboard)
    output: |
      a crate of green  tea aboard

  variable-names-ignore-case:
    source: |
      var cargo tea
      echo $CARGO$
    output: |
      tea

  map-names-ignore-case:
    source: |
      var stock {tea:4}
      echo $STOCK:Tea$
    output: |
      4

  prompt-is-a-global-variable:
    source: |
      var -g prompt (aye>)
      sub show (
          echo $prompt$
      )
      show
    output: |
      aye>
