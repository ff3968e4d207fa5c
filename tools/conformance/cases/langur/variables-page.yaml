# One case for each rule of langur's own page on variables, in the page's order.
format: 1
tier: variables
basis: model-labelled
recordedFrom: Go langur 0.21.0

cases:
  identifier-has-letters-digits-and-underscores:
    source: |
      val Row_2b = 4
      writeln Row_2b
    output: |
      4
    basis: reference

  identifier-is-ascii:
    source: |
      val größe = 4
    error: { phase: parse }
    basis: reference

  identifier-does-not-start-with-a-digit:
    source: |
      val 2nd = 4
    error: { phase: parse }
    basis: reference

  lone-underscore-is-no-identifier:
    source: |
      _ = 4
      writeln _
    error: { line: 2 }
    basis: reference

  val-is-immutable:
    source: |
      val depth = 4
      depth = 5
    error: { phase: compile, code: read-only, line: 2 }
    basis: reference

  var-is-mutable:
    source: |
      var depth = 4
      depth = 5
      writeln depth
    output: |
      5
    basis: reference

  val-needs-an-assignment:
    source: |
      val depth
    error: { line: 1 }
    basis: reference

  var-without-assignment-is-null:
    source: |
      var depth
      writeln depth == null
    output: |
      true
    basis: reference

  assignment-needs-an-earlier-declaration:
    source: |
      depth = 5
    error: { phase: compile, code: unknown-name, line: 1 }
    basis: reference

  combination-operator-assigns:
    source: |
      var depth = 4
      depth += 3
      writeln depth
    output: |
      7
    basis: reference

  multi-variable-assignment-pairs-items:
    source: |
      var low, high = 1, 2
      low, high = 30, 40
      writeln low, " ", high
    output: |
      30 40
    basis: reference

  multi-variable-assignment-works-with-val:
    source: |
      val low, high = 1, 2
      writeln low, " ", high
    output: |
      1 2
    basis: reference

  multi-variable-assignment-needs-equal-counts:
    source: |
      var low, high = 1, 2, 3
    error: { line: 1 }
    basis: reference

  multi-variable-assignment-gives-the-last-value:
    source: |
      val pair = fn() {
          var low, high = 0, 0
          low, high = 6, 9
      }
      writeln pair()
    output: |
      9
    basis: reference

  multi-variable-assignment-swaps:
    source: |
      var low, high = 1, 2
      low, high = high, low
      writeln low, " ", high
    output: |
      2 1
    basis: reference

  one-item-to-several-names-decouples:
    source: |
      val hour, minute = [7, 45]
      writeln hour, ":", minute
    output: |
      7:45
    basis: reference

  decoupling-needs-a-numeric-index:
    source: |
      val hour, minute = true
    error: { phase: run, line: 1 }
    basis: reference

  no-op-skips-an-index:
    source: |
      val _, minute = [7, 45]
      writeln minute
    output: |
      45
    basis: reference

  decoupling-succeeds-with-enough-items:
    source: |
      writeln if hour, minute = [7, 45] { "yes" } else { "no" }
      writeln if hour, minute = [7, 45, 10] { "yes" } else { "no" }
    output: |
      yes
      yes
    basis: reference

  decoupling-is-false-with-too-few-items:
    source: |
      writeln if hour, minute = [7] { "yes" } else { "no" }
    output: |
      no
    basis: reference

  decoupling-tests-a-submatch:
    source: |
      for text in ["7h45", "noon"] {
          if hour, minute = submatch(text, by=RE/(\d+)h(\d+)/) {
              writeln hour, ":", minute
          } else {
              writeln "no time"
          }
      }
    output: |
      7:45
      no time
    basis: reference

  failed-decoupling-declares-null:
    source: |
      val hour, minute = [7]
      writeln hour == null, " ", minute == null
    output: |
      true true
    basis: reference

  expansion-takes-the-remaining-values:
    source: |
      val head, ...tail = [1, 2, 3]
      writeln head, " ", tail
    output: |
      1 [2, 3]

  expansion-may-take-no-value:
    source: |
      if head, ...tail = [1] { writeln len(tail) }
    output: |
      0

  system-identifiers-alone-start-with-an-underscore:
    source: |
      val _depth = 4
    error: { line: 1 }
    basis: reference

  system-identifier-rev-is-the-revision:
    source: |
      writeln matching(_rev, by=RE/^\d+\.\d+\.\d+/)
    output: |
      true
    basis: reference

  system-identifier-env-is-a-hash-of-strings:
    source: |
      writeln _env["DEPTH"] == "4"
    environment: { DEPTH: '4' }
    output: |
      true
    basis: reference

  system-identifier-args-follow-the-script:
    source: |
      writeln _args
    args: [north, '4']
    output: |
      ["north", "4"]
    basis: reference

  system-identifier-file-names-the-script:
    source: |
      writeln matching(_file, by=RE/main\.langur$/)
    output: |
      true
    basis: reference
