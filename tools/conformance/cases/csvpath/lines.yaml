format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  line-counters:
    source: |-
      $data.csv[1*][ push("ln", line_number()) push("cl", count_lines()) push("cs", count_scans()) @total = total_lines() ]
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
    variables: { ln: [1, 3, 6], cl: [2, 3, 4], cs: [1, 2, 3], total: 4 }

  after-blank:
    source: |-
      $data.csv[*][ after_blank() ]
    files:
      data.csv: |
        id,v
        1,a

        2,b


        3,c
    result:
      lines: [['2', b], ['3', c]]
      printouts: []
      valid: true
    variables: {}

  advance-passes-over-lines:
    source: |-
      $data.csv[1*][ #n.nocontrib == 2 -> advance(3) ]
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
      lines: [['1', one], ['2', two], ['6', six], ['7', seven]]
      printouts: []
      valid: true
    variables: {}

  stop-as-last-component-keeps-its-line:
    source: |-
      $data.csv[1*][ stop(#n == 3) ]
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
      lines: [['1', one], ['2', two], ['3', three]]
      printouts: []
      valid: true
    variables: {}

  skip-drops-the-line:
    source: |-
      $data.csv[1*][ skip(odd(#n)) print("$.headers.word") ]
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
      lines: [['2', two], ['4', four], ['6', six]]
      printouts: [two, four, six]
      valid: true
    variables: {}

  take-keeps-the-line-at-once:
    source: |-
      $data.csv[1*][ take(#n == 2) #n == 5 ]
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
      lines: [['2', two], ['5', five]]
      printouts: []
      valid: true
    variables: {}

  increment-matches-every-nth-hit:
    source: |-
      $data.csv[1*][ increment.third(yes(), 3) ]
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
      lines: [['3', three], ['6', six]]
      printouts: []
      valid: true
    variables: { third: 7, third_increment: 2 }

  has-dups-and-count-dups:
    source: |-
      $data.csv[1*][ has_dups(#city) push("n", count_dups(#item)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['102', Oslo, nut, '10', '0.40'], ['105', Lima, nut, '12', '0.40']]
      printouts: []
      valid: true
    variables: { n: [1, 1, 2, 1, 2] }

  line-before:
    source: |-
      $data.csv[1*][ push("was", line_before(#city)) ]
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
    variables: { was: [null, Oslo, Oslo, Lima, Pune] }
