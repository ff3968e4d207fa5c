format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  for-in-variable-is-immutable:
    source: |
      writeln "start"
      for n in [1, 2] { n = 0 }
    output: ''
    error: { phase: compile, code: read-only, line: 2 }

  three-part-loop-declares-its-own-mutable-variables:
    source: |
      var i = "outer"
      for i, j = 1, 10; i < j; i, j = i + 1, j - 1 {
          i += 1
          writeln i, " ", j
      }
      writeln i
      val n = 2
      for n in n { writeln n }
    output: |
      2 10
      4 9
      6 8
      outer
      1
      2

  for-in-walks-a-snapshot:
    source: |
      var items = [1, 2, 3]
      for n in items {
          items[3] = 0
          items ~= [n * 10]
          write n, " "
      }
      writeln items
    output: |
      1 2 3 [1, 2, 0, 10, 20, 30]

  loop-value-variable-is-mutable-and-local:
    source: |
      val sum = 100
      writeln for[sum=sum] n in 4 { sum += n }
      writeln sum
      writeln for[=""] row in 2 { _for ~= for[="<"] col in row { _for ~= "*" } }
      writeln while[=1] _while < 50 { _while *= 3 }
      writeln for n in 3 { n }
    output: |
      110
      100
      <*<**
      81
      null
