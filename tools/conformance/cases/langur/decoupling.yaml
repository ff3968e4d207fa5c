format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  decoupling-takes-leading-elements:
    source: |
      val a, b = ["x", "y"]
      val c, d = [1, [2, 3], 4, 5]
      writeln a, " ", b, " ", c, " ", d
      var e, f = [null, false]
      e = "changed"
      writeln e, " ", f
    output: |
      x y 1 [2, 3]
      changed false

  decoupling-yields-a-boolean:
    source: |
      var a, b
      writeln({ a, b = [0, 0] })
      writeln({ a, b = [null, null, null] })
      writeln({ a, b = [7] })
      writeln({ val c, d = [] })
      writeln({ val c, d = [false, false] })
    output: |
      true
      true
      false
      false
      true

  decoupling-underscore-skips-an-index:
    source: |
      val _, second, _, fourth = [10, 20, 30, 40, 50]
      writeln second, " ", fourth
      var third
      _, _, third = ["a", "b", "c"]
      writeln third
    output: |
      20 40
      c

  failed-decoupling-declaration-makes-every-name-null:
    source: |
      val a, b, c = [1, 2]
      writeln([a, b, c])
      var d, e = []
      writeln([d, e])
      e = 5
      writeln e
    output: |
      [null, null, null]
      [null, null]
      5

  failed-decoupling-assignment-changes-nothing:
    source: |
      var a, b, c = "a", "b", "c"
      a, b, c = [1, 2]
      writeln([a, b, c])
      a, b, c = [1, 2, 3]
      writeln([a, b, c])
    output: |
      ["a", "b", "c"]
      [1, 2, 3]

  decoupling-a-string-gives-code-points:
    source: |
      val a, b, c = "Añ😀!"
      writeln([a, b, c])
      writeln cp2s(c)
      val d, e = "😀"
      writeln([d, e])
    output: |
      [65, 241, 128512]
      😀
      [null, null]

  decoupling-a-number-throws:
    source: |
      writeln "before"
      val a, b = 12
      writeln "after"
    output: |
      before
    error: { phase: run, code: arguments, line: 2 }

  decoupling-into-a-val-is-rejected:
    source: |
      var a = 1
      val b = 2
      writeln "start"
      a, b = [3, 4]
    output: ''
    error: { phase: compile, code: read-only, line: 4 }

  if-test-assignment-declares-and-leaves-outer-variables-alone:
    source: |
      var a, b = "outer a", "outer b"
      if a, b = [1, 2] { writeln a, " ", b }
      writeln a, " ", b
      if a = 5 { writeln a }
      writeln a
    output: |
      1 2
      outer a outer b
      5
      outer a

  if-test-names-are-private-to-their-own-branch:
    source: |
      val a = "outer"
      val data = [1, 2]
      if a, b, c = data {
          writeln "three"
      } else if a == "outer" {
          writeln "second test sees ", a
      }
      if a, b, c = data {
          writeln "three"
      } else if b, c = data {
          writeln a, " ", b, " ", c
      }
    output: |
      second test sees outer
      outer 1 2

  if-test-name-is-unknown-in-else:
    source: |
      writeln "start"
      if a, b = [1] { writeln a } else { writeln b }
    output: ''
    error: { phase: compile, code: unknown-name, line: 2 }

  if-test-names-are-immutable-by-default:
    source: |
      writeln "start"
      if a, b = [1, 2] { a += b }
    output: ''
    error: { phase: compile, code: read-only, line: 2 }

  if-test-with-var-or-val:
    source: |
      if var a, b = [1, 2] {
          a += b
          writeln a
      }
      if val found = match("abc", by=re/z/) { writeln found } else { writeln "nothing" }
      if a, b = 1, 0 { writeln "last is truthy" } else { writeln "last is falsy" }
      if a, b = [0, 0]: writeln("decoupled")
    output: |
      3
      nothing
      last is falsy
      decoupled
