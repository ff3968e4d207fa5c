format: 1
tier: language
recordedFrom: Go langur 0.21.0

cases:
  decimal-arithmetic-is-exact-and-keeps-scale:
    basis: reference
    source: |
      writeln 0.1 + 0.2, " ", 0.1 + 0.2 == 0.3
      writeln([2.50 + 1, 0.75 - 0.75, 1.10 * 3.0, 4 * 0.25])
      writeln 2.0 == 2, " ", simplify(7.500), " ", simplify(100.0)
    output: |
      0.3 true
      [3.50, 0.00, 3.300, 1.00]
      true 7.5 100

  each-literal-keeps-its-own-scale:
    basis: model-labelled
    source: |
      writeln([6, 6.0, 6.00, 1.50, 1.5])
    output: |
      [6, 6.0, 6.00, 1.50, 1.5]

  integers-have-no-size-limit:
    basis: reference
    source: |
      writeln 9007199254740992 + 1
      writeln 9223372036854775807 + 10
      writeln 3 ^ 80
      writeln fold(series(25), by=fn{*})
      writeln 10 ^ 30 \ 7, " ", 10 ^ 30 rem 7
    output: |
      9007199254740993
      9223372036854775817
      147808829414345923316083210206383297601
      15511210043330985984000000
      142857142857142857142857142857 1

  integer-division-remainder-and-modulus-signs:
    basis: reference
    source: |
      for pair in [[11, 4], [-11, 4], [11, -4], [-11, -4], [7.5, 2]] {
          val a, b = pair
          writeln([a \ b, a // b, a rem b, a mod b])
      }
      writeln 12 div 4, " ", 12 div 5, " ", 12 ndiv 5, " ", 1 div 0.25
    output: |
      [2, 2, 3, 3]
      [-2, -3, -3, 1]
      [-2, -3, 3, 3]
      [2, 2, -3, 1]
      [3, 3, 1.5, 1.5]
      true false true true

  powers-and-roots:
    basis: reference
    source: |
      writeln([2 ^ 10, 2 ^ -3, 1.50 ^ 2, -3 ^ 2, (-3) ^ 2, 2 ^ 3 ^ 2])
      writeln([144 ^/ 2, 125 ^/ 3, (-8) ^/ 3])
      writeln round(2 ^/ 2, places=20)
    output: |
      [1024, 0.125, 2.25, -9, 9, 512]
      [12, 5, -2]
      1.41421356237309504880

  division-by-zero-ends-the-program:
    basis: reference
    source: |
      writeln "before"
      writeln 5 / 0
      writeln "after"
    output: |
      before
    error: { phase: run, code: arithmetic, line: 2 }

  aggregate-number-functions:
    basis: reference
    source: |
      val data = [8, 3, 12, 5]
      writeln([min(data), max(data), minmax(data), mean(data), mid(data)])
      writeln gcd([84, 36, 120]), " ", lcm([4, 6, 10])
      writeln max({"a": 2, "b": 9}), " ", min("hello")
    output: |
      [3, 12, 3 .. 12, 7, 7.5]
      12 60
      9 101

  trigonometry-rounded:
    basis: reference
    source: |
      writeln([round(sin(1), places=8), round(cos(1), places=8), round(tan(0.5), places=8), round(atan(1) * 4, places=8)])
    output: |
      [0.84147098, 0.54030231, 0.54630249, 3.14159265]

  complex-numbers:
    basis: reference
    source: |
      val z = 3+4i
      writeln z + (1-2i), " ", z * z, " ", z / 2i, " ", -z
      writeln abs(z), " ", z[1], " ", z[2], " ", z is complex
      writeln complex(1.5, -2)
    output: |
      4+2i -7+24i 2-1.5i -3-4i
      5 3 4 true
      1.5-2i
