format: 1
tier: language
basis: model-labelled

cases:
  every-type-has-a-truth:
    source: |
      val same = fn(a) { a }
      writeln [bool(0+0i), bool(1+0i), bool(dt/2024-01-01/), bool(dr/0D/), bool(dr/1D/), bool(same)]
    output: |
      [false, true, true, false, true, true]

  a-function-prints-as-its-signature:
    source: |
      val same = fn(a) { a }
      writeln "{{same}}"
    output: |
      (fn)same(a)
