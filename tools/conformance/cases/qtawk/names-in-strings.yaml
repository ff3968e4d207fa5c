format: 1
tier: variables
basis: model-labelled

cases:
  name-in-a-string-regex-may-be-a-local:
    source: |
      function count(text, part) { return gsub("{part}", "", text); }
      BEGIN { part = "z"; print count("abab", "b"), "z" ~~ "^{part}$"; }
    output: |
      2 1

  name-in-a-separator-may-be-a-local:
    source: |
      BEGIN {
        local digit = "[0-9]";
        print split("a12b3c", pieces, "{digit}+"), pieces[2];
      }
    output: |
      3 b
