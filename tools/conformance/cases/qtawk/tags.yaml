format: 1
tier: variables
basis: model-labelled

cases:
  tags-are-numbered-by-level-and-count:
    source: |
      /(a(b))(c(d))/ { print [<1, 1>], [<1, 2>], [<2, 1>], [<2, 2>]; }
    input: |
      abcd
    output: |
      ab cd b d

  tag-is-typed-like-a-field:
    source: |
      /=(.*)/ { print [<1, 1>], [<1, 1>] + 1, [<1, 1>] == 31; }
    input: |
      n=0x1F
    output: |
      0x1F 32 1

  failed-match-keeps-the-tags:
    source: |
      BEGIN {
        "ab" ~~ /(b)/;
        "ab" ~~ /(x)/;
        print [<1, 1>];
      }
    output: |
      b

  missing-tag-is-empty:
    source: |
      BEGIN {
        print "<" [<1, 1>] ">";
        "ab" ~~ /(x)?b/;
        print "<" [<1, 1>] [<3, 1>] ">";
      }
    output: |
      <>
      <>

  level-zero-is-the-whole-match:
    source: |
      BEGIN { match("a12b", /[0-9]+/); print [<0, 0>]; }
    output: |
      12

  tags-belong-to-the-longest-match:
    source: |
      BEGIN { "abc" ~~ /(a|ab)/; print [<1, 1>]; }
    output: |
      ab

  gensub-evaluates-its-replacement-at-each-match:
    source: |
      BEGIN { print gensub(/([a-z])([0-9])/, [<1, 2>] [<1, 1>] ++n, "g", "a7 b8"); }
    output: |
      7a1 8b2
