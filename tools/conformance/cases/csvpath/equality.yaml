format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  double-equals-tests-and-does-not-assign:
    source: |-
      $data.csv[1*][ @town == #city ]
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
    variables: {}

  variable-on-either-side-of-double-equals:
    source: |-
      $data.csv[1*][ @want = "Lima" @want == #city #city == @want ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['103', Lima, bolt, '9', '2.50'], ['105', Lima, nut, '12', '0.40']]
      printouts: []
      valid: true
    variables: { want: Lima }

  double-equals-compares-printed-forms-then-values:
    source: |-
      $data.csv[1*][ @i = 4 @f = 4.0 @i == @f #v.nocontrib == @i -> push("as_int", #n) #v.nocontrib == @f -> push("as_float", #n) ]
    files:
      data.csv: |
        n,v
        1,4
        2,4.0
        3,04
    result:
      lines: [['1', '4'], ['2', '4.0'], ['3', '04']]
      printouts: []
      valid: true
    variables: { i: 4, f: 4, as_int: ['1'], as_float: ['2'] }

  double-equals-with-booleans-and-none:
    source: |-
      $data.csv[1*][ @t = yes() @t.nocontrib == "True" -> @a = 1 @t.nocontrib == "true" -> @b = 1 @t.nocontrib == 1 -> @c = 1 @ghost.nocontrib == none() -> @d = 1 @ghost.nocontrib == "" -> @e = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { t: true, a: 1, c: 1, d: 1 }

  equals-function-stores-a-comparison:
    source: |-
      $data.csv[1-4][ @x = #sent @y = #got @same = equals(@x, @y) push("all", @same) ]
    files:
      data.csv: |
        n,sent,got
        1,5,5
        2,5,5.0
        3,ab,AB
        4, x ,x
        5,,
    result:
      lines: [['1', '5', '5'], ['2', '5', '5.0'], ['3', ab, AB], ['4', ' x ', x]]
      printouts: []
      valid: true
    variables: { x: x, y: x, same: true, all: [true, true, false, true] }

  no-spaces-needed-around-operators:
    source: |-
      $data.csv[1*][ @town=#city @town=="Pune"->@hit=#id ]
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
    variables: { town: Lima, hit: '104' }
