format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  combination-operators-add-subtract-multiply-divide:
    source: |
      var n = 20
      n += 5
      writeln n
      n -= 7.5
      writeln n
      n *= 2
      writeln n
      n /= 8
      writeln n
    output: |
      25
      17.5
      35.0
      4.375

  combination-operators-integer-division-and-remainders:
    source: |
      var a, b, c, d = -17, -17, -17, -17
      a \= 5
      b //= 5
      c rem= 5
      d mod= 5
      writeln([a, b, c, d])
    output: |
      [-3, -4, -2, 3]

  combination-logical-operators-store-booleans:
    source: |
      var a, b, c, d, e, f = 5, null, "x", 0, [1], ""
      a and= 6
      b or= "fallback"
      c nand= 1
      d nor= 0
      e xor= 1
      f nxor= 0
      writeln([a, b, c, d, e, f])
    output: |
      [true, true, false, true, false, true]

  combination-null-propagating-operators:
    source: |
      var a, b, c, d, e, f = true, true, null, false, true, false
      a and?= null
      b or?= null
      c xor?= true
      d nor?= false
      e nand?= true
      f nxor?= null
      writeln([a, b, c, d, e, f])
    output: |
      [null, null, null, true, false, null]

  combination-logical-operators-short-circuit:
    source: |
      val loud = fn*(v) { writeln "evaluated ", v; v }
      var yes, no = true, false
      yes or= loud(1)
      no and= loud(2)
      writeln yes, " ", no
      yes and= loud(0)
      no or= loud(4)
      writeln yes, " ", no
    output: |
      true false
      evaluated 0
      evaluated 4
      false true

  combination-operator-takes-the-whole-right-side:
    source: |
      var n = 3
      n *= 2 + 5
      writeln n
      n -= 4 - 1
      writeln n
      var bar = "ab"
      bar *= 1 + 1
      writeln bar
    output: |
      21
      18
      abab

  combination-operator-reads-the-variable-before-the-right-side:
    source: |
      var n = 2
      n += { n = 50 }
      writeln n
    output: |
      52

  failed-assignment-keeps-the-old-value:
    source: |
      var share = 8
      share /= 0
      catch { writeln "caught ", _err'cat }
      writeln share
    output: |
      caught math
      8

  combination-operator-with-several-targets-is-rejected:
    source: |
      var a, b = 1, 2
      writeln "start"
      a, b += 1, 1
    output: ''
    error: { phase: parse, code: syntax, line: 3 }
