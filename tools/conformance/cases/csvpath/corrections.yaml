# Where the reference implementation has a fault, or gave nothing to record. docs/csvpath/differences.md has the reasons.

format: 1
tier: language
basis: model-labelled

cases:
  ge-is-greater-or-equal:
    source: |-
      $data.csv[1*][ ge(#qty, 9) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  put-is-neutral:
    source: |-
      $data.csv[1*][ put("last", #id) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { last: '103' }

  get-gives-its-default-only-for-a-missing-key:
    source: |-
      $data.csv[1][ @d.k = 1 @a = get("d", "k", 9) @b = get("d", "z", 9) @c = get("unset") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { d: { k: 1 }, a: 1, b: 9, c: null }

  writes-go-on-after-last:
    source: |-
      $data.csv[1*][ last.nocontrib() -> @a = #id @b = #id ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { a: '103', b: '103' }

  skip-as-the-final-component-drops-its-own-line:
    source: |-
      $data.csv[1*][ skip(#id == 101) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  onmatch-does-not-write-on-a-skipped-line:
    source: |-
      $data.csv[1*][ @a.onmatch = #id skip(#id == 103) yes() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: { a: '102' }

  onmatch-foresees-that-another-onchange-fails-the-line:
    source: |-
      $data.csv[1-2][ @c.onmatch.onchange = #city @a.onmatch.onchange = #id ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { c: Oslo, a: '101' }

  count-does-not-drift-under-onmatch:
    source: |-
      $data.csv[1*][ push.onmatch("s", count()) #city == "Oslo" ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: { s: [1, 2] }

  or-mode-onchange-matches-a-change:
    source: |-
      ~ logic-mode: OR ~ $data.csv[1*][ @c.onchange = #city ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { c: Lima }

  or-mode-onmatch-waits-for-another-match:
    source: |-
      ~ logic-mode: OR ~ $data.csv[1*][ @a.onmatch = #id #item == "nut" ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: { a: '102' }

  functions-convert-cells-to-numbers:
    source: |-
      $data.csv[1][ @h = divide(#qty, 2) counter.n(#qty) gt("$1,200", 5) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { h: 2, n: 4 }

  in-finds-a-number-among-literals:
    source: |-
      $data.csv[1*][ in(int(#qty), 4, 9) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  equals-takes-zero-for-its-text:
    source: |-
      $data.csv[1][ equals(0, "0") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: {}

  print-takes-stray-dollars-stops-and-adjacent-references:
    source: |-
      $data.csv[1][ print("$5 for $.headers.id$.headers.city.") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: [$5 for 101Oslo.]
      valid: true
    variables: {}

  print-reaches-none-and-boolean-keys:
    source: |-
      $data.csv[1][ @d.k = none() count.n(#id == 101) print("$.variables.d.k $.variables.n.True") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: [None 1]
      valid: true
    variables: { d: { k: null }, n: { 'true': 1 } }

  insert-leaves-later-headers-in-place:
    source: |-
      $data.csv[1-2][ insert(1, "copy", #item) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', bolt, Oslo, bolt, '4', '2.50'], ['102', nut, Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: {}

  after-blank-is-false-after-the-header:
    source: |-
      $data.csv[1*][ after_blank() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: []
      printouts: []
      valid: true
    variables: {}

  first-scan-and-a-bare-exponent-are-accepted:
    source: |-
      $data.csv[1*][ first_scan() -> @n = 1e3 ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { n: 1000 }

  too-long-and-too-short-exclude-the-limit:
    source: |-
      $data.csv[1-2][ push("s", too_long(#item, 3), too_short(#item, 4)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: { s: [true, false, false, true] }

  empty-cells-fit-every-type-in-a-schema:
    source: |-
      $data.csv[1*][ line(date(#day), boolean(#ok), integer(#n)) ]
    files:
      data.csv: |
        day,ok,n
        ,,1
    result:
      lines: [['', '', '1']]
      printouts: []
      valid: true
    variables: {}

  min-passes-over-empty-cells:
    source: |-
      $data.csv[1*][ min(#n) ]
    files:
      data.csv: |
        k,n
        a,
        b,2
    result:
      lines: [[a, ''], [b, '2']]
      printouts: []
      valid: true
    variables: { min: 2 }

  regex-takes-flags-and-a-cell-that-starts-with-a-slash:
    source: |-
      $data.csv[1*][ regex(#path, /(?i)^\/API/) ]
    files:
      data.csv: |
        path
        /api/a
        /web/b
    result:
      lines: [[/api/a]]
      printouts: []
      valid: true
    variables: {}

  collect-takes-a-single-header:
    source: |-
      $data.csv[1][ collect(#city) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [[Oslo]]
      printouts: []
      valid: true
    variables: {}

  jsonpath-gives-one-value-or-a-stack:
    source: |-
      $data.csv[1*][ @a = jsonpath(#j, "$.a") @b = jsonpath(#j, "b[*]") ]
    files:
      data.csv: |
        j
        "{""a"": 1, ""b"": [""x"", ""y""]}"
    result:
      lines: [['{"a": 1, "b": ["x", "y"]}']]
      printouts: []
      valid: true
    variables: { a: 1, b: [x, y] }

  metaphone-is-shared-by-like-sounds:
    source: |-
      $data.csv[1][ metaphone("Smith") == metaphone("Smyth") not(metaphone("Smith") == metaphone("Jones")) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: {}

  shuffle-deals-each-number-once:
    source: |-
      $data.csv[1*][ push("s", shuffle(5, 8)) sort("s") range(random(1, 2), 1, 2) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { s: [5, 6, 7], shuffle: [] }

  count-bytes-counts-the-lines-returned:
    source: |-
      $data.csv[1*][ push("s", count_bytes()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { s: [0, 21, 42] }
