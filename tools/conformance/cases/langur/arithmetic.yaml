format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  an-inexact-root-is-rounded-up:
    source: |
      writeln([2 ^/ 2, 7 ^/ 3, 0.5 ^/ 2, (-2) ^/ 3, 2 ^/ -2, 6.25 ^/ 2])
    output: |
      [1.414213562373095048801688724209699, 1.912931182772389101199116839548761, 0.707106781186547524400844362104849, -1.259921049894873164767210607278228, 0.707106781186547524400844362104849, 2.5]

  a-negative-exponent-gives-sixteen-places:
    source: |
      writeln([3 ^ -1, 2 ^ -2, 10 ^ -20])
    output: |
      [0.3333333333333333, 0.25, 0]

  integers-stay-exact-beyond-the-safe-range:
    source: |
      val edge = 9007199254740991
      writeln([edge + 2, -edge - 2, edge * edge, (edge + 2) - 3, (edge + 2) rem 10, {edge + 2: "key"}[9007199254740993]])
    output: |
      [9007199254740993, -9007199254740993, 81129638414606663681390495662081, 9007199254740990, 3, "key"]

  zero-has-no-sign:
    source: |
      writeln([0 * -5, -6 rem 3, 0 / -4, -1 \ 2, trunc(-0.5)])
    output: |
      [0, 0, 0, 0, 0]

  rounding-to-negative-places:
    source: |
      writeln([round(1250.5, places=-2), trunc(1999, places=-2), round(2.5, mode=_round'halfeven)])
    output: |
      [1300, 1900, 2]

  complex-arithmetic:
    source: |
      writeln([(1+2i) * (3-1i), (1+2i) / (3-1i), (1+1i) ^ 3, (1+1i) ^ -2, abs(3+4i)])
    output: |
      [5+5i, 0.1+0.7i, -2+2i, 0-0.5i, 5]

  series-by-fractions-and-backwards:
    source: |
      writeln([series(1..2, inc=0.25), series(-3), series(5, inc=-2), series(5..1, asconly=true)])
    output: |
      [[1, 1.25, 1.50, 1.75, 2.00], [-3, -2, -1], [5, 3, 1], []]

  statistics:
    source: |
      writeln([mean([1, 2]), mid([1, 4, 10]), minmax({1: 5, 2: 3}), gcd([12, -18]), lcm([4, 6, 10])])
    output: |
      [1.5, 5.5, 3 .. 5, 6, 60]

  trigonometry-to-twelve-places:
    source: |
      writeln map([sin(1), cos(-4), tan(1.5), atan(0.7), atan(-30)], by=fn(x) { round(x, places=12) })
    output: |
      [0.841470984808, -0.653643620864, 14.101419947172, 0.610725964389, -1.537475330917]

  a-fractional-power-has-all-its-places:
    basis: model-labelled
    source: |
      mode divMaxScale = 20
      writeln([2 ^ 0.5, 100 ^ 1.5])
    output: |
      [1.4142135623730950488, 1000]

  zero-to-the-zero-is-one-and-zero-has-roots:
    basis: model-labelled
    source: |
      writeln([0 ^ 0, 0 ^/ 2])
    output: |
      [1, 0]

  whole-division-does-not-round-first:
    basis: model-labelled
    source: |
      val almost = 10 ^ 40 - 1
      writeln([almost \ 10 ^ 40, almost // 10 ^ 40])
    output: |
      [0, 0]
