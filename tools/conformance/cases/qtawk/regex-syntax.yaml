format: 1
tier: language
basis: model-labelled

cases:
  name-stands-for-a-variable-and-repeats-as-a-unit:
    source: |
      BEGIN { pair = "ab"; print "abab" ~~ /^{pair}+$/, "abb" ~~ /^{pair}+$/; }
    output: |
      1 0

  constant-fixes-its-names-at-the-first-match:
    source: |
      BEGIN {
        re = /^{x}$/; x = "a";
        print "a" ~~ re;
        x = "b";
        print "a" ~~ re, "b" ~~ re, "b" ~~ "^{x}$";
      }
    output: |
      1
      1 0 1

  name-in-a-constant-may-be-a-local:
    source: |
      function has(text, part) { return text ~~ /{part}/; }
      BEGIN { print has("abc", "b"); }
    output: |
      1

  name-cannot-contain-itself:
    source: |
      BEGIN { x = "a{x}"; print "a" ~~ x; }
    error: { code: pattern }

  predefined-names:
    source: |
      BEGIN { print "a\t1" ~~ /^{_a}{_w}{_d}$/; }
    output: |
      1

  unknown-predefined-name-is-refused:
    source: |
      BEGIN { print "a" ~~ /{_q}/; }
    error: { code: unsupported, message: '{_q}' }

  exclamation-mark-negates-a-list:
    source: |
      BEGIN { print "a" ~~ /[!a]/, "b" ~~ /[!a]/; }
    output: |
      0 1

  paired-lists-match-at-one-position:
    source: |
      BEGIN {
        re = /^[#(<]x[#)>]$/;
        print "(x)" ~~ re, "<x>" ~~ re, "(x>" ~~ re;
      }
    output: |
      1 1 0

  paired-quotes-enclose-literal-text:
    source: |
      BEGIN { print "a.c" ~~ /"a.c"/, "abc" ~~ /"a.c"/, "\"" ~~ /"/; }
    output: |
      1 0 1

  octal-and-hexadecimal-escapes:
    source: |
      BEGIN { print "AB" ~~ /^\101\x42$/, "\b" ~~ /^\b$/, "d" ~~ /^\d$/; }
    output: |
      1 1 1

  dot-matches-a-newline:
    source: |
      BEGIN { print "a\nb" ~~ /^a.b$/; }
    output: |
      1

  array-is-the-choice-of-its-elements:
    source: |
      BEGIN { pet["c"] = /^cat/; pet["d"] = "og"; }
      pet { print MATCH_INDEX, $0; }
      $0 !~ pet { print "none"; }
    input: |
      cat
      dog
      emu
    output: |
      c cat
      d dog
      none

  array-serves-gsub-match-and-split:
    source: |
      BEGIN {
        p[1] = "a"; p[2] = "bb"; s = "xabby";
        print match(s, p), split("1a2bb3", w, p), gsub(p, "-", s), s;
      }
    output: |
      2 3 2 x--y

  changed-array-is-compiled-again:
    source: |
      BEGIN {
        p[1] = "a";
        print "b" ~~ p;
        p[2] = "b";
        print "b" ~~ p;
      }
    output: |
      0
      1

  match-index-joins-subscripts:
    source: |
      BEGIN { SUBSEP = ":"; p["x"][2] = "b"; "b" ~~ p; print MATCH_INDEX; }
    output: |
      x:2

  fs-may-be-a-regex-value:
    source: |
      BEGIN { FS = /[0-9]/; }
      { print NF, $2; }
    input: |
      a1b2c
    output: |
      3 b
