format: 1
tier: variables
recordedFrom: Go langur 0.21.0

cases:
  expansion-before-name-collects-the-rest:
    basis: model-labelled
    source: |
      val head, ...tail = [5, 6, 7, 8]
      writeln head, " ", tail
      val a, b, ...one = [5, 6, [7]]
      writeln one
      val c, d, ...none = [5, 6]
      writeln none
    output: |
      5 [6, 7, 8]
      [[7]]
      []

  expansion-before-name-in-if-test:
    basis: model-labelled
    source: |
      for parts in [[9, 8, 7, 6], [9, 8], [9]] {
          if p, q, ...others = parts { /* enough values */ writeln p - q, " ", others } else { writeln "too short" }
      }
    output: |
      1 [7, 6]
      1 []
      too short

  expansion-after-name-on-failure:
    basis: reference
    source: |
      val a, b, rest... = [1]
      writeln([a, b, rest])
      var c, d, tail = "c", "d", "tail"
      writeln({ c, d, tail ... = [1] })
      writeln([c, d, tail])
    output: |
      [null, null, null]
      false
      ["c", "d", "tail"]

  expansion-before-name-in-assignment-and-on-failure:
    basis: model-labelled
    source: |
      var queue, item = [3, 2, 1], null
      while queue {
          item, ...queue = queue
          writeln item, " ", queue
      }
      writeln({ item, ...queue = queue })
      writeln item, " ", queue
      var _, x, ...y = [1]
      writeln([x, y])
    output: |
      3 [2, 1]
      2 [1]
      1 []
      false
      1 []
      [null, null]

  expansion-before-name-must-be-last:
    basis: model-labelled
    source: |
      writeln "start"
      val a, ...middle, z = [1, 2, 3]
    output: ''
    error: { phase: compile, code: assignment, line: 2 }
