format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  identifiers-allow-letters-digits-underscores-and-keep-case:
    source: |
      val row_2 = "a"
      val Row_2 = "b"
      val ROW_2_ = "c"
      val x1y2__z = "d"
      writeln row_2, Row_2, ROW_2_, x1y2__z
    output: |
      abcd

  identifiers-may-begin-with-a-keyword:
    source: |
      val value, variant, iffy, format, order, index2 = 1, 2, 3, 4, 5, 6
      val result, note, fnord, nullable, drum, dtype = 7, 8, 9, 10, 11, 12
      writeln value + variant + iffy + format + order + index2
      writeln result + note + fnord + nullable + drum + dtype
    output: |
      21
      57

  host-language-property-names-are-ordinary-names:
    source: |
      var constructor, prototype, toString, valueOf, this = 1, 2, 3, 4, 5
      constructor += prototype + toString + valueOf + this
      writeln constructor
      var table = {:}
      writeln table["constructor"; "absent"]
      table["__proto__"] = 6
      writeln table["__proto__"], " ", len(table)
    output: |
      15
      absent
      6 1

  identifier-cannot-start-with-a-digit:
    source: |
      writeln "start"
      val 2nd = "silver"
    output: ''
    error: { phase: parse, code: syntax, line: 2 }

  identifier-must-be-ascii:
    source: |
      writeln "start"
      val café = 1
    output: ''
    error: { phase: parse, code: syntax, line: 2 }

  user-identifier-cannot-start-with-underscore:
    source: |
      writeln "start"
      var _hidden = 1
    output: ''
    error: { phase: compile, code: invalid-name, line: 2 }

  builtin-function-name-cannot-be-declared:
    source: |
      writeln "start"
      {
          val count = 3
      }
    output: ''
    error: { phase: compile, code: invalid-name, line: 3 }

  lone-underscore-cannot-be-read:
    source: |
      _ = 5
      writeln "start"
      val got = _
    output: ''
    error: { phase: compile, code: unknown-name, line: 3 }

  lone-underscore-discards-in-assignment:
    source: |
      var kept
      _ = 99
      kept, _ = "first", "second"
      writeln kept
      _, kept = "third", "fourth"
      writeln kept
      writeln({ _, _ = [1, 2] })
      writeln({ _, _ = [1] })
    output: |
      first
      fourth
      true
      false
