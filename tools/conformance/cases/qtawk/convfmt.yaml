format: 1
tier: variables
basis: model-labelled

cases:
  convfmt-starts-as-six-significant-digits:
    source: |
      BEGIN {
        a = 18.25; b = 2.718281828; c = 1234567.89;
        print CONVFMT;
        print a "", b "", c "";
      }
    output: |
      %.6g
      18.25 2.71828 1.23457e+06

  convfmt-change-affects-existing-values:
    source: |
      BEGIN {
        x = 9.8765;
        print "" x;
        CONVFMT = "%.2f";
        print "" x;
        CONVFMT = "%.6g";
        print "" x;
      }
    output: |
      9.8765
      9.88
      9.8765

  convfmt-unsigned-truncates-the-string-value:
    source: |
      BEGIN {
        x = 62.91;
        CONVFMT = "%u";
        s = x "";
        print s, length(s);
        printf("%.2f\n", x);
      }
    output: |
      62 2
      62.91

  convfmt-unsigned-changes-the-regex-value:
    source: |
      function probe() { printf("%d %d\n", "lot 62 sold" ~~ x, "lot 62.91 sold" ~~ x); }
      BEGIN {
        x = 62.91;
        probe();
        CONVFMT = "%u";
        probe();
      }
    output: |
      0 1
      1 1

  convfmt-does-not-alter-strings-already-made:
    source: |
      BEGIN {
        x = 1.23456;
        before = x "";
        CONVFMT = "%.1f";
        print before, x "";
      }
    output: |
      1.23456 1.2

  convfmt-does-not-alter-numeric-strings:
    source: |
      BEGIN { CONVFMT = "%.1f"; }
      { kept = $1; num = $1 + 0; print kept "", num ""; }
    input: |
      3.14159
    output: |
      3.14159 3.1

  convfmt-set-in-a-function-is-global:
    source: |
      function coarse() { CONVFMT = "%.3g"; }
      BEGIN { x = 7.4567; coarse(); print "x=" x; }
    output: |
      x=7.46
