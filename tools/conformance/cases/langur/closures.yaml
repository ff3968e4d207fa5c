format: 1
tier: variables
recordedFrom: Go langur 0.21.0

cases:
  closure-captures-the-value-at-creation:
    basis: reference
    source: |
      var rate = 2
      val scale = fn(n) { n * rate }
      rate = 100
      writeln scale(4)
      val rescale = fn(n) { n * rate }
      writeln rescale(4), " ", scale(4)
    output: |
      8
      400 8

  closure-is-unaffected-by-later-indexed-assignment:
    basis: model-labelled
    source: |
      var stock = [1, 2]
      val snapshot = fn() { stock }
      stock[1] = 99
      writeln snapshot(), " ", stock
    output: |
      [1, 2] [99, 2]

  function-cannot-assign-to-an-outer-var:
    basis: reference
    source: |
      var calls = 0
      writeln "start"
      val note = fn*() { calls += 1 }
    output: ''
    error: { phase: compile, code: read-only, line: 3 }

  function-cannot-see-a-later-declaration:
    basis: reference
    source: |
      writeln "start"
      val early = fn() { late + 1 }
      val late = 1
      writeln early()
    output: ''
    error: { phase: compile, code: unknown-name, line: 2 }

  function-name-means-the-function-itself-inside-it:
    basis: reference
    source: |
      var countdown = fn(n) { if(n == 0: "done"; countdown(n - 1)) }
      val saved = countdown
      countdown = fn(n) { "replaced" }
      writeln saved(3), " ", countdown(3)
    output: |
      done replaced

  parameter-is-immutable:
    basis: reference
    source: |
      writeln "start"
      val halve = fn(n) { n /= 2 }
    output: ''
    error: { phase: compile, code: read-only, line: 2 }

  var-parameter-is-rejected:
    basis: reference
    source: |
      writeln "start"
      val halve = fn(var n) { n /= 2 }
    output: ''
    error: { phase: parse, code: syntax, line: 2 }

  parameter-default-is-fixed-at-definition-and-sees-outer-names:
    basis: reference
    source: |
      var width = 10
      val show = fn(width, pad=width) { [width, pad] }
      width = 77
      writeln show(1), " ", show(1, pad=2)
    output: |
      [1, 10] [1, 2]
