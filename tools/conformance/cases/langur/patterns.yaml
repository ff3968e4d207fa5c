format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  an-empty-match-does-not-follow-another:
    source: |
      writeln([matches("baaab", by=re/a*/), split("baaab", delim=re/a*/), replace("abc", by=re/x*/, with="-")])
    output: |
      [["", "aaa", ""], ["b", "b"], "-a-b-c-"]

  a-repeated-group-keeps-what-an-earlier-pass-captured:
    source: |
      writeln submatch("ab", by=re/(?:(a)|(b))*/)
    output: |
      ["a", "b"]

  flags-hold-for-part-of-a-pattern:
    source: |
      writeln([match("AB", by=re/(?i)a(?-i)B/), match("Ab", by=re/(?i)a(?-i)B/), match("aaa", by=re:U/a+/)])
    output: |
      ["AB", null, "a"]

  only-a-line-feed-ends-a-line:
    source: |
      writeln([len(matches("a\rb\nc", by=re:m/^.+$/)), "\u00a0" -> RE/\s/])
    output: |
      [2, false]

  classes-of-re2:
    source: |
      writeln([match("aλ", by=RE/\p{Greek}/), match("a-]", by=RE/[]a-]+/), match("a1", by=re/[[:^alpha:]]/), match("a.b", by=RE/\Qa.b\E/)])
    output: |
      ["λ", "a-]", "1", "a.b"]

  a-regex-keeps-its-flags-inside-another:
    source: |
      val word = re:i/cat/
      writeln([word, "CAT food" -> re/{{word}} food/, "CAT FOOD" -> re/{{word}} food/])
    output: |
      [re/(?i-smUx:cat)/, true, false]

  a-replacement-names-groups:
    source: |
      writeln replace("a1", by=RE/(?P<digit>\d)/, with="<${digit}$1$$$9$1x>")
    output: |
      a<11$>

  replacements-take-turns:
    source: |
      writeln replace("a b c", by=RE/\w/, with=[ucase, _])
    output: |
      A b C

  positions-count-code-points:
    source: |
      writeln([indices("a😀a", by=re/a/), subindex("😀ab", by=re/(a)(b)/)])
    output: |
      [[1 .. 1, 3 .. 3], [2 .. 2, 3 .. 3]]

  look-around-is-refused:
    source: |
      reCompile("(?=a)")
    output: ''
    error: { phase: run, code: pattern, line: 1 }

  nested-repeats-take-linear-time:
    source: |
      writeln "a" * 5000 ~ "b" -> re/^(a+)+$/
    output: |
      false
