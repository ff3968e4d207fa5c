format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  list-indexing:
    source: |
      val v = [10, 20, 30, 40]
      writeln v[1], " ", v[-1], " ", v[2..3], " ", v[3..1], " ", v[[4, 1]], " ", v[[1, 3..4]]
      writeln v[0; "none"], " ", v[5; "none"], " ", v[3..9; []], " ", v[1; 1 / 0]
    output: |
      10 40 [20, 30] [30, 20, 10] [40, 10] [10, 30, 40]
      none none [] 10

  index-out-of-range-throws:
    source: |
      val v = [1, 2]
      writeln v[2]
      writeln v[3]
    output: |
      2
    error: { phase: run, code: index, line: 3 }

  hash-functions:
    source: |
      val ages = hash(fw/ann bob cy/, [31, 25, 40])
      writeln sort(keys(ages)), " ", ages'bob
      writeln hash(["k", 1]), " ", reverse({"k": 1})
      writeln sort(keys(less(ages, of="bob"))), " ", len(more(ages, {"di": 19}))
      writeln filter(ages, by=fn{> 35}), " ", map(ages, by=fn{+ 1})["ann"]
      writeln((ages ~ {"ann": 0})["ann"])
    output: |
      ["ann", "bob", "cy"] 25
      {"k": 1} {1: "k"}
      ["ann", "cy"] 4
      {"cy": 40} 32
      0

  ranges-and-series:
    source: |
      val span = 3..7
      writeln span, " ", span[1], " ", span[2], " ", reverse(span)
      writeln series(span), series(4), series(4..1), series(4..1, asconly=true)
      writeln series(0..20, inc=7), series(1..2, inc=0.5)
    output: |
      3 .. 7 3 7 7 .. 3
      [3, 4, 5, 6, 7][1, 2, 3, 4][4, 3, 2, 1][]
      [0, 7, 14][1, 1.5, 2.0]

  list-editing-functions:
    source: |
      val v = [1, 2, 3, 4]
      writeln more(v, 5, [6]), less(v), less(v, of=1), less(v, of=2..3)
      writeln reverse(v), rotate(v), rotate(v, distance=-1), keys(v), v
      writeln less("word"), " ", more("wor", "d", 's'), " ", nn([null, 0, 1]), " ", nn([null], alt="none")
    output: |
      [1, 2, 3, 4, 5, [6]][1, 2, 3][2, 3, 4][1, 4]
      [4, 3, 2, 1][2, 3, 4, 1][4, 1, 2, 3][1, 2, 3, 4][1, 2, 3, 4]
      wor words 0 none

  map-filter-count-any-all:
    source: |
      val v = [3, 8, 0, 15]
      writeln map(v, by=fn(n) { n * n }), map(1..3, [10, 20, 30], by=fn{+})
      writeln filter(v, by=fn{> 4}), filter(v), filter(fw/ab cd ae/, by=re/^a/)
      writeln count(v, by=fn{div 3}), " ", any(v, by=fn{> 10}), " ", all(v), " ", all([], by=fn{> 0})
    output: |
      [9, 64, 0, 225][11, 22, 33]
      [8, 15][3, 8, 15]["ab", "ae"]
      3 true false null
