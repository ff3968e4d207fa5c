format: 1
tier: variables
basis: model-labelled

cases:
  float-as-regex-has-a-literal-dot:
    source: |
      BEGIN {
        f = 3.25; s = "3.25";
        printf("%d %d\n", "3.25" ~~ f, "3x25" ~~ f);
        printf("%d %d\n", "3.25" ~~ s, "3x25" ~~ s);
      }
    output: |
      1 0
      1 1

  regex-variable-works-with-both-match-operators:
    source: |
      BEGIN { id = /^[a-z]+[0-9]$/; }
      { printf("%s %d %d\n", $1, $1 ~~ id, $1 !~ id); }
    input: |
      box7
      7box
    output: |
      box7 1 0
      7box 0 1

  regex-string-value-keeps-escapes-unexpanded:
    source: |
      BEGIN {
        gap = /a\tb[\s]\./;
        text = "a\tb";
        print gap;
        print length(gap), length(text);
      }
    output: |
      a\tb[\s]\.
      10 3

  regex-escapes-are-translated-for-matching:
    source: |
      BEGIN {
        gap = /a\tb/;
        printf("%d %d %d\n", "a\tb" ~~ gap, "a\\tb" ~~ gap, "atb" ~~ gap);
        print gap;
      }
    output: |
      1 0 0
      a\tb

  regex-backslash-s-is-only-a-space:
    source: |
      BEGIN {
        one = /x\sy/; either = /x[\s\t]y/;
        printf("%d %d %d\n", "x y" ~~ one, "x\ty" ~~ one, "xsy" ~~ one);
        printf("%d %d %d\n", "x y" ~~ either, "x\ty" ~~ either, "xsy" ~~ either);
      }
    output: |
      1 0 0
      1 1 0

  regex-with-numeric-text-has-that-number:
    source: |
      BEGIN { digits = /25/; print digits + 1, digits * 2; }
    output: |
      26 50

  regex-variable-serves-sub-gsub-match-and-split:
    source: |
      BEGIN {
        run = /-+/;
        s = "a--b-c"; sub(run, "_", s); print s;
        s = "a--b-c"; n = gsub(run, "_", s); print n, s;
        print match("ab---c", run), RLENGTH;
        n = split("p--q-rs", part, run); print n, part[3];
      }
    output: |
      a_b-c
      2 a_b_c
      3 3
      3 rs

  regex-is-copied-by-assignment:
    source: |
      BEGIN { first = /^up/; saved = first; shelf["k"] = first; first = /^down/; back = shelf["k"]; }
      saved { print "saved", $0; }
      back { print "back", $0; }
      first { print "first", $0; }
    input: |
      upward
      sideways
      downward
    output: |
      saved upward
      back upward
      first downward
