format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  regex-matching-functions:
    source: |
      val text = "é12 b345 c6"
      writeln matching(text, by=RE/\d{3}/), " ", match(text, by=RE/\d+/), " ", match(text, by=re/z/), " ", match(text, by=re/z/, alt="-")
      writeln matches(text, by=RE/\d+/), matches(text, by=RE/\d+/, max=2)
      writeln index(text, by=RE/\d+/), " ", indices(text, by=" "), " ", index(text, by="zz")
    output: |
      true 12 null -
      ["12", "345", "6"]["12", "345"]
      2 .. 3 [4 .. 4, 9 .. 9] null

  replace-function:
    source: |
      writeln replace("a.b.c", by=".", with="/"), " ", replace("a.b.c", by=".", max=1)
      writeln replace("Lee, Sam", by=RE/(\w+), (?P<given>\w+)/, with="${given} $1")
      writeln replace("x1 y22", by=RE/\d+/, with=fn(s) { number(s) * 2 })
      writeln replace("cost", by=re/(c)/, with="$1", interp=false)
    output: |
      a/b/c ab.c
      Sam Lee
      x2 y44
      $1ost

  regex-modifiers-and-interpolation:
    source: |
      writeln "HELLO" -> re:i/hello/, " ", "a\nb" -> re/a.b/, " ", "a\nb" -> re:s/a.b/, " ", "a\nb" -> re:m/^b$/
      writeln "2024-05" -> RE:x/^ \d{4} - \d{2} $/
      val part = "a.c"
      writeln "abc" -> re/{{part}}/, " ", "abc" -> re/{{part:esc}}/, " ", "a.c" -> reCompile(reEsc(part))
      writeln matches("añb 12", by=RE/\p{L}+/), matches("ab1", by=re/[[:alpha:]]/)
    output: |
      true false true true
      true
      true false true
      ["añb"]["a", "b"]
