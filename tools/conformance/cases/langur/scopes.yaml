format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  inner-block-shadows-and-may-change-mutability:
    source: |
      val level = "outer"
      var hits = 0
      {
          var level = "inner"
          level ~= "!"
          hits += 1
          {
              val hits = 100
              writeln level, " ", hits
          }
          hits += 1
      }
      writeln level, " ", hits
    output: |
      inner! 100
      outer 2

  shadowing-starts-after-the-declaration:
    source: |
      val n = 5
      {
          writeln n
          val n = n * 10
          writeln n
      }
      writeln n
    output: |
      5
      50
      5

  branches-and-cases-have-their-own-scope:
    source: |
      val tag = "top"
      if true { val tag = "if"; writeln tag }
      if false { 0 } else { val tag = "else"; writeln tag }
      switch 2 {
          case 1: val tag = "one"; writeln tag
          case 2: val tag = "two"; writeln tag
      }
      writeln tag
    output: |
      if
      else
      two
      top

  block-variable-is-gone-after-the-block:
    source: |
      if true {
          val inner = 1
          writeln inner
      }
      writeln inner
    output: ''
    error: { phase: compile, code: unknown-name, line: 5 }

  declarations-skipped-by-an-exception-read-as-null:
    source: |
      val before = "set"
      val broken = [1][5]
      var later = "never"
      catch { writeln([before, broken, later]) }
      later = "assigned afterwards"
      writeln([before, broken, later])
    output: |
      ["set", null, null]
      ["set", null, "assigned afterwards"]
