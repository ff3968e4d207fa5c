format: 1
tier: language
recordedFrom: csvpath 0.0.620

cases:
  gt-gte-lte-compare-cells-as-numbers:
    basis: reference
    source: |-
      $data.csv[1*][ push("gt", gt(#qty, 9)) push("gte", gte(#qty, 9)) push("lte", lte(#qty, 9)) push("lt", lt(#qty, 5)) ]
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
    variables:
      {
        gt: [false, true, false, false, true],
        gte: [false, true, true, false, true],
        lte: [true, false, true, true, false],
        lt: [true, false, false, true, false],
      }

  lt-is-strict:
    basis: model-labelled
    source: |-
      $data.csv[1*][ lt(#n, 3) ]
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
      lines: [['1', one], ['2', two]]
      printouts: []
      valid: true
    variables: {}

  above-and-below-compare-text:
    basis: reference
    source: |-
      $data.csv[1*][ above(#city, "M") below(#city, "P") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: {}

  dates-compare-after-parsing:
    basis: reference
    source: |-
      $data.csv[1*][ after(date(#day, "%Y-%m-%d"), date("01/02/2024", "%d/%m/%Y")) ]
    files:
      data.csv: |
        ref,day
        A,2023-01-31
        B,2024-02-29
        C,2024-11-05
    result:
      lines: [[B, 2024-02-29], [C, 2024-11-05]]
      printouts: []
      valid: true
    variables: {}
