format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  arithmetic-gives-floats:
    source: |-
      $data.csv[1*][ @a = add(#qty, 1, 2) @s = subtract(10, #qty) @m = multiply(#qty, #price) @d = divide(9, #qty) @n = minus(3) print("$.variables.a $.variables.s $.variables.m $.variables.d $.variables.n") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: [7.0 6.0 10.0 2.25 -3.0]
      valid: true
    variables: { a: 7, s: 6, m: 10, d: 2.25, n: -3 }

  round-goes-half-to-even:
    source: |-
      $data.csv[1*][ @a = round(2.5, 0) @b = round(3.5, 0) @c = round(1.23456) @d = round(2.675, 2) print("$.variables.a") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: ['2.0']
      valid: true
    variables: { a: 2, b: 4, c: 1.23, d: 2.67 }

  int-and-float-accept-money-and-grouping:
    source: |-
      $data.csv[1*][ push("i", int(#v)) push("f", float(#v)) ]
    files:
      data.csv: |
        v
        "$1,250.75"
        -3.9
        "1,000"
    result:
      lines: [['$1,250.75'], ['-3.9'], ['1,000']]
      printouts: []
      valid: true
    variables: { i: [1250, -3, 1000], f: [1250.75, -3.9, 1000] }

  odd-and-even:
    source: |-
      $data.csv[1-4][ odd(#n) push("even", even(#n)) ]
    files:
      data.csv: |
        n,word
        1,one
        2,two
        3,three
        4,four
        5,five
        6,six
        7,seven
    result:
      lines: [['1', one], ['3', three]]
      printouts: []
      valid: true
    variables: { even: [false, true, false, true] }

  min-and-max-run-over-lines:
    source: |-
      $data.csv[1*][ @lo = min(#qty) @hi = max.top(#qty) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines:
        - ['101', Oslo, bolt, '4', '2.50']
        - ['102', Oslo, nut, '10', '0.40']
        - ['103', Lima, bolt, '9', '2.50']
        - ['104', Pune, gear, '2', '15.00']
        - ['105', Lima, nut, '12', '0.40']
      printouts: []
      valid: true
    variables: { min: 2, lo: 2, top: 12, hi: 12 }

  stdev-of-a-stack:
    source: |-
      $data.csv[1*][ push("q", #qty) @p = pstdev("q") last() -> @s = stdev("q") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['105', Lima, nut, '12', '0.40']]
      printouts: []
      valid: true
    variables: { q: ['4', '10', '9', '2', '12'], p: 3.77, s: 4.22 }

  percent-and-percent-unique:
    source: |-
      $data.csv[1*][ push("pct", percent("line")) @u = percent_unique.towns(#city) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines:
        - ['101', Oslo, bolt, '4', '2.50']
        - ['102', Oslo, nut, '10', '0.40']
        - ['103', Lima, bolt, '9', '2.50']
        - ['104', Pune, gear, '2', '15.00']
        - ['105', Lima, nut, '12', '0.40']
      printouts: []
      valid: true
    variables: { pct: [0.33, 0.5, 0.67, 0.83, 1], towns: { Oslo: 2, Lima: 2, Pune: 1 }, u: 33 }
