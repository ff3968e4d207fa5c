format: 1
tier: variables
basis: model-labelled

cases:
  string-as-regex-needs-doubled-backslashes:
    source: |
      BEGIN {
        doubled = "a\\.b"; single = "a\.b";
        printf("%d %d\n", "a.b" ~~ doubled, "a-b" ~~ doubled);
        printf("%d %d\n", "a.b" ~~ single, "a-b" ~~ single);
      }
    output: |
      1 0
      1 1

  literal-backslash-takes-four-in-a-string-regex:
    source: |
      BEGIN { asText = "r\\\\n"; asRegex = /r\\n/; }
      { printf("%d %d\n", $0 ~~ asText, $0 ~~ asRegex); }
    input: |
      dir\name
      dirname
    output: |
      1 1
      0 0

  regex-text-joined-at-run-time-is-translated-once:
    source: |
      BEGIN {
        num = /[0-9]+\.[0-9]/;
        whole = "^" num "$";
        print whole;
        printf("%d %d %d\n", "12.5" ~~ whole, "12x5" ~~ whole, "12.55" ~~ whole);
      }
    output: |
      ^[0-9]+\.[0-9]$
      1 0 0

  input-text-as-regex-is-translated-once:
    source: |
      NR == 1 { rule = $0; next; }
      $0 ~~ rule { print; }
    input: |
      1\.2
      v1.2
      v1-2
    output: |
      v1.2

  malformed-string-regex-fails-only-when-matched:
    source: |
      BEGIN {
        text = "[a-";
        print text, length(text);
        if ("abc" ~~ text) print "yes"; else print "no";
      }
    output: |
      [a- 3
    error: { phase: run, code: pattern, line: 4 }
