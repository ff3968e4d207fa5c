format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  multi-declaration-pairs-names-with-values:
    source: |
      val city, rank, tags = "Oslo", 3, ["cold"]
      var lo, hi = 1,
          9
      hi -= lo
      writeln city, " ", rank, " ", tags, " ", lo, " ", hi
    output: |
      Oslo 3 ["cold"] 1 8

  swap-and-rotate-use-the-old-values:
    source: |
      var a, b, c = "A", "B", "C"
      a, b = b, a
      writeln a, b, c
      a, b, c = b, c, a
      writeln a, b, c
      var prev, cur = 0, 1
      for of 10 { prev, cur = cur, prev + cur }
      writeln prev, " ", cur
    output: |
      BAC
      ACB
      55 89

  multi-assignment-evaluates-values-right-to-left:
    source: |
      val trace = fn*(v) { writeln "value ", v; v }
      var a, b, c = trace(1), trace(2), trace(3)
      writeln([a, b, c])
      a, b = trace(4), trace(5)
      writeln([a, b, c])
    output: |
      value 3
      value 2
      value 1
      [1, 2, 3]
      value 5
      value 4
      [4, 5, 3]

  multi-assignment-stores-left-to-right:
    source: |
      var pos, cells = 1, [0, 0, 0]
      pos, cells[pos] = 3, "hit"
      writeln cells
      var twice
      twice, twice = "early", "late"
      writeln twice
    output: |
      [0, 0, "hit"]
      late

  multi-assignment-that-throws-stores-nothing:
    source: |
      var a, b, c = 1, 2, 3
      a, b, c = 10, 1 / 0, 30
      catch { writeln "caught" }
      writeln([a, b, c])
    output: |
      caught
      [1, 2, 3]

  multi-assignment-count-mismatch-is-rejected:
    source: |
      writeln "start"
      var a, b, c = 1, 2
    output: ''
    error: { phase: compile, code: assignment, line: 2 }

  single-name-takes-the-whole-list:
    source: |
      val whole = [4, 5]
      val a, b = [4, 5], [6, 7]
      writeln whole, " ", a, " ", b
    output: |
      [4, 5] [4, 5] [6, 7]
