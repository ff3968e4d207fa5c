format: 1
tier: variables
basis: model-labelled

cases:
  whole-float-stays-float-through-arithmetic:
    source: |
      function same(v) { return v; }
      BEGIN {
        x = 2.5 * 2;
        keep[1] = x;
        print x, x / 2, same(x) / 2, keep[1] / 2, 5 / 2;
      }
    output: |
      5 2.5 2.5 2.5 2

  string-converts-to-integer-or-float-by-its-text:
    source: |
      BEGIN {
        a = "45"; b = "45.0";
        print a / 2, b / 2;
      }
    output: |
      22 22.5

  text-without-numeric-form-is-integer-zero:
    source: |
      BEGIN {
        s = "green tea"; re = /[0-9]+z/;
        print s + 0, re + 0, s * 5, 0 + (s + 7) / 2, 0 + (re + 7) / 2;
      }
    output: |
      0 0 0 3 3

  any-scalar-is-a-regex-where-one-is-wanted:
    basis: model-labelled
    source: |
      { print ("a" ~ unset), ("a12" ~ 12), ("a13" ~ 12), ("a.b" ~ '.'), ("ab" ~ '.'), ("x7" ~ $1), ("x8" ~ $1), ("1x5" ~ $2), ("15" ~ $2); }
    input: |
      7 1.5
    output: |
      1 1 0 1 0 1 0 1 0
