format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  onmatch-lets-later-components-see-the-old-value:
    source: |-
      $data.csv[1*][ @a.onmatch = #id @b = @a ]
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
    variables: { b: '102', a: '103' }

  two-onmatch-writes-are-made-last-first:
    source: |-
      $data.csv[1*][ @a.onmatch = #id @b.onmatch = @a ]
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
    variables: { b: '102', a: '103' }

  refused-write-still-leaves-its-key:
    source: |-
      $data.csv[1*][ @a.k.onmatch = 1 no() ]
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
    variables: { a: { k: null } }

  reading-a-key-replaces-a-falsy-value:
    source: |-
      $data.csv[1*][ @a = 0 @b = @a.k ]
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
    variables: { a: { k: null }, b: null }

  true-and-false-keys-fall-back-to-booleans:
    source: |-
      $data.csv[1*][ count.d(gt(#qty, 5)) @t = @d.True @f = @d.False ]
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
    variables: { d: { 'false': 1, 'true': 2 }, t: 2, f: 1 }

  bare-count-implies-onmatch:
    source: |-
      $data.csv[1*][ @x = count() #city == "Lima" ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { x: 1 }

  has-matches-implies-onmatch:
    source: |-
      $data.csv[1*][ @never = has_matches() #city == "Rome" ]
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

  latch-does-not-store-none:
    source: |-
      $data.csv[1*][ @v.latch = #nope ]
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
    variables: {}

  increase-of-a-number-over-text-is-an-error:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ @a.increase = #city @a.increase = 1 ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: []
      printouts: []
      valid: false
    variables: { a: Oslo }

  failed-function-assigns-none:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ @a = 1 @a = add(#city, 1) @b = 2 ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: []
      printouts: []
      valid: false
    variables: { a: null, b: 2 }

  renew-on-a-read-clears-the-variable:
    source: |-
      $data.csv[1*][ push("seen", @u.renew) @u = 1 ]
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
    variables: { seen: [null, null, null], u: 1 }

  counter-is-zero-though-never-reached:
    source: |-
      $data.csv[1*][ counter.c(2) no() -> counter.z() ]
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
    variables: { c: 6, z: 0 }

  counter-is-unset-when-no-line-is-scanned:
    source: |-
      $data.csv[9*][ counter.n() ]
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

  sum-with-onmatch-gives-the-total-on-other-lines:
    source: |-
      $data.csv[1*][ @s = sum.onmatch(#qty) #city == "Oslo" ]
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
    variables: { sum: 14, s: 14 }

  count-with-onmatch-counts-where-its-test-passes:
    source: |-
      $data.csv[1*][ count.n.onmatch(#city == "Oslo") #item == "nut" ]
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
    variables: { n: { 'true': 2, 'false': 0 } }

  first-joins-its-cells-into-one-key:
    source: |-
      $data.csv[1*][ first.f(#city, #item) push("s", first.g(#city)) ]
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
    variables: { f: { Oslobolt: 1, Oslonut: 2, Limabolt: 3 }, g: { Oslo: 1, Lima: 3 }, s: [null, 1, null] }

  tally-of-a-function-takes-its-name:
    source: |-
      $data.csv[1*][ tally.t(#city, upper(#item)) ]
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
    variables:
      {
        t_city: { Oslo: 2, Lima: 1 },
        t_upper: { BOLT: 2, NUT: 1 },
        t: { Oslo|BOLT: 1, Oslo|NUT: 1, Lima|BOLT: 1 },
      }

  track-collects-and-track-any-adds:
    source: |-
      $data.csv[1*][ track.t(#city, #qty, "collect") track_any.u(#city, #qty, "add") ]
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
    variables: { t: { Oslo: ['4', '10'], Lima: ['9'] }, u: { Oslo: 14, Lima: 9 } }

  push-distinct-and-skipnone:
    source: |-
      $data.csv[1*][ push.distinct("s", #city) push_distinct("t", #item) push.skipnone("u", #nope, #id) ]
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
    variables: { s: [Oslo, Lima], t: [bolt, nut], u: ['101', '102', '103'] }

  stack-functions-create-their-stack:
    source: |-
      $data.csv[1*][ @n = size("a") @p = peek("b", 0) @k = stack("c") @i = index_of("d", 1) ]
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
    variables: { a: [], n: 0, b: [], p: null, c: [], k: [], d: [], i: -1 }

  push-takes-the-stack-itself:
    source: |-
      $data.csv[1*][ push("s", #id) push(@s, "z") push(stack("s"), 1) @n = size(@s) ]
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
    variables: { s: ['101', z, 1, '102', z, 1, '103', z, 1], n: 9 }

  sort-downwards:
    source: |-
      $data.csv[1*][ push("s", int(#qty)) sort("s", "desc") ]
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
    variables: { s: [10, 9, 4] }

  min-and-max-keep-an-int-and-make-a-cell-a-float:
    source: |-
      $data.csv[1*][ max(#qty) min(int(#qty)) print("$.variables.max $.variables.min") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: [4.0 4, 10.0 4, 10.0 4]
      valid: true
    variables: { max: 10, min: 4 }

  average-keeps-cells-by-line-scan-or-match:
    source: |-
      $data.csv[1*][ @a = average(#price) @b = average.s(#qty, "scan") @m = median(#qty) ]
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
    variables:
      {
        average: { '1': '2.50', '2': '0.40', '3': '2.50' },
        a: 1.8,
        s: { '1': '4', '2': '10', '3': '9' },
        b: 7.666666666666667,
        median: { '1': '4', '2': '10', '3': '9' },
        m: 9,
      }

  average-is-rounded-once:
    source: |-
      $data.csv[1*][ @a = average(0.1) ]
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
    variables: { average: { '1': 0.1, '2': 0.1, '3': 0.1 }, a: 0.1 }

  line-before-with-a-name-keeps-a-variable:
    source: |-
      $data.csv[1*][ @x = line_before.p(#city) ]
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
    variables: { p: Lima, x: Oslo }

  reset-headers-with-a-name-counts-its-uses:
    source: |-
      $data.csv[1*][ reset_headers.r() ]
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
    variables: { r_count: 3, r_lines: [1, 2, 3] }
