format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  ties-in-a-sort-come-out-reversed:
    source: |
      val words = ["bb", "a", "cc", "d"]
      writeln sort(words, by=len), sort(words, by=fn(x, y) { len(x) <= len(y) })
    output: |
      ["d", "a", "cc", "bb"]["a", "d", "bb", "cc"]

  strings-sort-by-code-point:
    source: |
      writeln sort(["😀", "ｚ", "b", "A"])
    output: |
      ["A", "b", "ｚ", "😀"]

  grouping:
    source: |
      writeln([group([1, 2, 3, 4, 5], by=-2), group([0, 1]), groupbyH(["a", "bb", "c"], by=fn(s) { len(s) })])
    output: |
      [[[1], [2, 3], [4, 5]], [[1], [0]], {1: ["a", "c"], 2: ["bb"]}]

  functions-take-turns:
    source: |
      writeln([fold(1..4, by=[fn{+}, fn{*}]), map([1, 2, 3], by=[_, fn{* 2}])])
    output: |
      [13, [1, 4, 3]]

  several-lists-at-once:
    source: |
      writeln([mapX([1, 2], 5, 3..4, by=fn(a, b, c) { a * b + c }), zip(1..2, 3..4), fold([1, 2], [3, 4], by=fn(a, b, c) { a + b * c }, init=0)])
    output: |
      [[8, 9, 13, 14], [1, 3, 2, 4], 11]

  split-by-count:
    source: |
      writeln([split("abcdefg", delim=3), split("abcdefg", delim=-3), split("abcdefg", delim=-2, max=2)])
    output: |
      [["abc", "def", "g"], ["a", "bcd", "efg"], ["abcde", "fg"]]

  case-maps-one-code-point-to-one:
    source: |
      writeln([lcase("ΑΣ"), ucase("straße"), tcase("ǆa"), ucase(97)])
    output: |
      ["ασ", "STRAßE", "ǅA", 65]

  transliteration:
    source: |
      writeln([tran("abc", by="ab", with="xy"), tran("abc", with={"ab": "X"}, delim=".")])
    output: |
      ["xyc", "X.c"]

  encodings:
    source: |
      writeln([s2gc("e\u0301a"), s2b("é"), b2s([195, 169]), s2n("az9"), cp2s([97, 98..99]), s2s("héllo", of=3..1)])
    output: |
      [[[101, 769], 97], [195, 169], "é", [10, 35, 9], "abc", "léh"]

  rotation:
    source: |
      writeln([rotate([1, 2, 3]), rotate([1, 2, 3], distance=-1), rotate(1, range=1..5), reverse(-1.25)])
    output: |
      [[2, 3, 1], [3, 1, 2], 5, -52.1]

  a-function-with-an-expansion-has-a-huge-maximum:
    source: |
      writeln minmax(fn(first, rest...) { rest })
    output: |
      1 .. 4294967295

  scientific-notation:
    source: |
      writeln "{{12345.678:e}} {{0.00123:1.2E+2}} {{0.5:e}} {{-1200:1.3-e}} {{9.99:1.1e}}"
    output: |
      1.2345678e4 1.23E-03 5.0e-1 -1.2e3 10.0e0

  a-command-reports-its-status:
    source: |
      writeln execTH("echo no; exit 3")
    output: |
      {"result": "", "error": "no", "status": 3}
