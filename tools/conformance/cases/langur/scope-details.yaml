format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  a-function-cannot-declare-its-own-name:
    source: |
      val walk = fn() { val walk = 1; walk }
      walk()
    output: ''
    error: { phase: compile, code: already-declared, line: 1 }

  a-block-in-a-function-may-hide-its-name:
    source: |
      val walk = fn() { { val walk = 7; walk } }
      writeln walk()
    output: |
      7

  a-function-cannot-assign-its-own-name:
    source: |
      var walk = fn() { walk = 1 }
    output: ''
    error: { phase: compile, code: read-only, line: 1 }

  a-function-cannot-declare-a-name-that-it-has-captured:
    source: |
      val size = 1
      val grow = fn() { val size = size + 1; size }
    output: ''
    error: { phase: compile, code: already-declared, line: 2 }

  a-default-sees-outer-names-and-not-parameters:
    source: |
      val size = 1
      val both = fn(size, other=size) { [size, other] }
      writeln both(5)
    output: |
      [5, 1]

  a-loop-body-cannot-declare-the-name-of-the-loop-value:
    source: |
      for[total=0] n in 3 { val total = n }
    output: ''
    error: { phase: compile, code: already-declared, line: 1 }

  a-while-loop-has-no-for-value:
    source: |
      while true { writeln _for }
    output: ''
    error: { phase: compile, code: unknown-name, line: 1 }

  an-index-is-evaluated-at-its-store:
    source: |
      var slots, at = [0, 0], 1
      at, slots[at] = 2, 9
      writeln slots
    output: |
      [0, 9]

  an-item-may-take-the-expansion:
    source: |
      var slots = [0, 0]
      slots[1], slots[2]... = [1, 2, 3]
      writeln slots
    output: |
      [1, [2, 3]]

  a-hash-decouples-by-the-keys-one-two-and-so-on:
    source: |
      val source = {2: "b", 1: "a", 3: "c"}
      val first, others... = source
      writeln first, others
    output: |
      a["b", "c"]

  an-alternate-serves-the-last-of-several-indices:
    source: |
      var table = {"a": {:}}
      table'a["b"; []] ~= [1]
      table'a["b"; []] ~= [2]
      writeln table
    output: |
      {"a": {"b": [1, 2]}}

  old-versions-of-a-list-stay-as-they-were:
    source: |
      var current, history = [0], []
      for n in 4 {
          history ~= [current]
          current ~= [n]
          current[1] = n
      }
      current = less(less(current))
      writeln history, current
    output: |
      [[0], [1, 1], [2, 1, 2], [3, 1, 2, 3]][4, 1, 2]

  old-versions-of-a-hash-stay-as-they-were:
    source: |
      var history, current = [], ({:})
      for n in 3 {
          history ~= [current]
          current[n] = n
          current[1] = n * 10
      }
      writeln history, current
    output: |
      [{:}, {1: 10}, {1: 20, 2: 2}]{1: 30, 2: 2, 3: 3}

  a-skipped-declaration-is-null-on-each-pass:
    basis: model-labelled
    source: |
      for n in [1, 0] {
          val share = 6 / n
          catch: null
          writeln share
      }
    output: |
      6
      null

  a-decoupling-declaration-reads-the-outer-name:
    basis: model-labelled
    source: |
      val pair = [1, 2]
      { val pair, second = pair; writeln pair, second }
    output: |
      12

  a-range-fills-an-expansion:
    basis: model-labelled
    source: |
      val low, rest... = 3..9
      writeln low, rest
    output: |
      3[9]
