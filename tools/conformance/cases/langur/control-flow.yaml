format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  if-forms-are-expressions:
    source: |
      val grade = fn(n) { if n >= 90 { "A" } else if n >= 70 { "B" } else { "C" } }
      writeln map([95, 70, 3], by=grade)
      writeln if(1 > 2: "a"; 2 > 3: "b"; "c"), " ", if(false: 1)
      if 2 > 1: writeln("simple")
    output: |
      ["A", "B", "C"]
      c null
      simple

  switch-with-values-and-comparisons:
    source: |
      val kind = fn(n) {
          switch n {
              case 0: "zero"
              case 1, 2, 3: "few"
              case < 0: "negative"
              case div 10: "round"
              default: "many"
          }
      }
      writeln map([0, 2, -5, 40, 41], by=kind)
      writeln switch(7; 1: "one"; > 5: "big"; "other"), " ", switch(7; 1: "one")
    output: |
      ["zero", "few", "negative", "round", "many"]
      big null

  switch-on-several-values-types-and-patterns:
    source: |
      for p in [[0, 0], [0, 4], [4, 4], [1, 2]] {
          val x, y = p
          writeln switch[and] x, y {
              case 0: "origin"
              case 0, _: "on the y axis"
              case ; x == y: "diagonal"
              default: "elsewhere"
          }
      }
      for v in [1, "a7", "b", []] {
          switch v {
              case is number: writeln "number"
              case is list: writeln "list"
              case -> RE/\d/: writeln "has a digit"
              default: writeln "plain"
          }
      }
    output: |
      origin
      on the y axis
      diagonal
      elsewhere
      number
      has a digit
      plain
      list

  switch-fallthrough-and-no-subject:
    source: |
      switch 1 {
          case 1: writeln "one"; fallthrough
          case 2: writeln "two"
          case 3: writeln "three"
      }
      val t = 18
      switch {
          case t < 10: writeln "cold"
          case t < 25: writeln "mild"
          default: writeln "hot"
      }
    output: |
      one
      two
      mild

  break-next-and-while:
    source: |
      var n = 0
      for {
          n += 1
          if n div 2: next
          if n > 7: break
          for m in 9 { if m > 2 { break }; write n * m, " " }
      }
      writeln()
      while n > 0 { n -= 4 }
      writeln n
      writeln for v in [4, 9, 16] { if v > 5 { break val=v * 2 } }
    output: "1 2 3 6 5 10 7 14\ \n-3\n18\n"

  thrown-values-become-hashes:
    source: |
      throw "plain text"
      catch[e] { writeln e'cat, " / ", e'msg, " / ", sort(keys(e)) }
      val check = fn(n) { throw {"cat": "limit", "msg": "too big", "got": n} }
      check(12)
      catch[e] { writeln e'cat, " / ", e'msg, " / ", e'got, " / ", e'src }
    output: |
      custom / plain text / ["cat", "hst", "msg", "src"]
      limit / too big / 12 / check
