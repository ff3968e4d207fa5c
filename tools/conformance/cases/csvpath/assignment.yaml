format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  literals-keep-their-type-and-cells-are-strings:
    source: |-
      $data.csv[1*][ @i = 7 @f = 2.25 @neg = -3 @s = "7" @cell = #qty @t = yes() @u = no() @n = none() @e = "" ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { i: 7, f: 2.25, neg: -3, s: '7', cell: '4', t: true, u: false, n: null, e: '' }

  int-and-float-print-differently:
    source: |-
      $data.csv[1*][ @i = int(#qty) @f = float(#qty) @a = add(1, 2) @lit = 6.0 @cell = #price print("$.variables.i $.variables.f $.variables.a $.variables.lit $.variables.cell") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: [4 4.0 3.0 6.0 2.50]
      valid: true
    variables: { i: 4, f: 4, a: 3, lit: 6, cell: '2.50' }

  cells-and-function-results-are-trimmed-literals-are-not:
    source: |-
      $data.csv[1*][ @cell = #v @lit = "  pad  " @fn = concat(" a", "b ") @copy = @lit ]
    files:
      data.csv: "id,v\n1,  pad \ \n"
    result:
      lines: [['1', '  pad  ']]
      printouts: []
      valid: true
    variables: { cell: pad, lit: '  pad  ', fn: ab, copy: '  pad  ' }

  empty-cell-is-empty-string-and-absent-cell-is-none:
    source: |-
      $data.csv[1*][ @a = #a @b = #b @c = #nowhere @d = #9 ]
    files:
      data.csv: |
        id,a,b
        1,
    result:
      lines: [['1', '']]
      printouts: []
      valid: true
    variables: { a: '', b: null, c: null, d: null }

  names-that-are-special-in-javascript-are-ordinary:
    source: |-
      $data.csv[1*][ not(@toString) not(@valueOf.length) @constructor = #id @__proto__ = #k tally(#k) @valueOf.length = none() ]
    files:
      data.csv: |
        id,k
        1,constructor
        2,__proto__
        3,constructor
    result:
      lines: [['1', constructor], ['2', __proto__], ['3', constructor]]
      printouts: []
      valid: true
    variables:
      {
        valueOf: { length: null },
        constructor: '3',
        __proto__: constructor,
        tally_k: { constructor: 2, __proto__: 1 },
      }

  variable-may-change-type-between-assignments:
    source: |-
      $data.csv[1*][ @v = 1 push("seen", @v) @v = "one" push("seen", @v) @v = yes() push("seen", @v) @v = none() ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { v: null, seen: [1, one, true] }

  assigned-early-and-used-later-on-the-same-line:
    source: |-
      $data.csv[1*][ @want = #sent #got == @want ]
    files:
      data.csv: |
        n,sent,got
        1,5,5
        2,5,5.0
        3,ab,AB
        4, x ,x
        5,,
    result:
      lines: [['1', '5', '5'], ['4', ' x ', x], ['5', '', '']]
      printouts: []
      valid: true
    variables: { want: '' }

  assignment-happens-even-when-line-does-not-match:
    source: |-
      $data.csv[1*][ @early = count_lines() no() @late = #id ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: []
      printouts: []
      valid: true
    variables: { early: 6, late: '105' }

  blank-lines-do-not-touch-variables:
    source: |-
      $data.csv[1*][ @v = #v counter.n() push("line", line_number()) push("count", count_lines()) ]
    files:
      data.csv: |
        id,v
        1,a

        2,b


        3,c
    result:
      lines: [['1', a], ['2', b], ['3', c]]
      printouts: []
      valid: true
    variables: { n: 3, v: c, line: [1, 3, 6], count: [2, 3, 4] }

  header-line-is-data-when-scanned:
    source: |-
      $data.csv[*][ @first.latch = #city ]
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
        - [id, city, item, qty, price]
        - ['101', Oslo, bolt, '4', '2.50']
        - ['102', Oslo, nut, '10', '0.40']
        - ['103', Lima, bolt, '9', '2.50']
        - ['104', Pune, gear, '2', '15.00']
        - ['105', Lima, nut, '12', '0.40']
      printouts: []
      valid: true
    variables: { first: city }

  skip-and-stop-leave-later-assignments-undone:
    source: |-
      $data.csv[1*][ @a = #id skip(#item == "nut") push("kept", #id) stop(#city == "Pune") @b = #id ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { a: '104', kept: ['101', '103', '104'], b: '103' }
