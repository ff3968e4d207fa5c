format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  and-or-not:
    source: |-
      $data.csv[1*][ or(#city == "Pune", and(#item == "nut", not(#city == "Oslo"))) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['104', Pune, gear, '2', '15.00'], ['105', Lima, nut, '12', '0.40']]
      printouts: []
      valid: true
    variables: {}

  yes-no-true-false:
    source: |-
      $data.csv[1*][ @a = yes() @b = true() @c = no() @d = false() ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: true, b: true, c: false, d: false }

  in-with-pipe-list-and-several-arguments:
    source: |-
      $data.csv[1*][ in(#city, "Lima | Pune") in(#item, "gear", "bolt") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['103', Lima, bolt, '9', '2.50'], ['104', Pune, gear, '2', '15.00']]
      printouts: []
      valid: true
    variables: {}

  empty-and-exists:
    source: |-
      $data.csv[1*][ push("e", empty(#note)) push("x", exists(#qty)) ]
    files:
      data.csv: |
        id,note,qty
        1,,3
        2,rush,
        3,  ,5
        4,gift,0
    result:
      lines: [['1', '', '3'], ['2', rush, ''], ['3', '  ', '5'], ['4', gift, '0']]
      printouts: []
      valid: true
    variables: { e: [true, false, true, false], x: [true, false, true, true] }

  all-and-missing:
    source: |-
      $data.csv[1*][ push("all", all()) push("some", all(#id, #qty)) push("miss", missing(#id, #note)) ]
    files:
      data.csv: |
        id,note,qty
        1,,3
        2,rush,
        3,  ,5
        4,gift,0
    result:
      lines: [['1', '', '3'], ['2', rush, ''], ['3', '  ', '5'], ['4', gift, '0']]
      printouts: []
      valid: true
    variables:
      { all: [false, false, false, true], some: [true, false, true, true], miss: [true, false, true, false] }

  any-finds-a-value-in-any-cell:
    source: |-
      $data.csv[1*][ any(headers(), "gear") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['104', Pune, gear, '2', '15.00']]
      printouts: []
      valid: true
    variables: {}
