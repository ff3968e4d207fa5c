format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  scan-star-includes-the-header-line:
    source: |-
      $data.csv[*][ yes() ]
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
      lines:
        - [n, word]
        - ['1', one]
        - ['2', two]
        - ['3', three]
        - ['4', four]
        - ['5', five]
        - ['6', six]
        - ['7', seven]
      printouts: []
      valid: true
    variables: {}

  scan-from-a-line-to-the-end:
    source: |-
      $data.csv[5*][ yes() ]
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
      lines: [['5', five], ['6', six], ['7', seven]]
      printouts: []
      valid: true
    variables: {}

  scan-a-single-line:
    source: |-
      $data.csv[3][ yes() ]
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
      lines: [['3', three]]
      printouts: []
      valid: true
    variables: {}

  scan-range-is-inclusive:
    source: |-
      $data.csv[2-4][ yes() ]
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
      lines: [['2', two], ['3', three], ['4', four]]
      printouts: []
      valid: true
    variables: {}

  scan-list-range-and-open-end:
    source: |-
      $data.csv[0+2-3+6*][ yes() ]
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
      lines: [[n, word], ['2', two], ['3', three], ['6', six], ['7', seven]]
      printouts: []
      valid: true
    variables: {}

  scan-past-the-end-matches-nothing:
    source: |-
      $data.csv[20-30][ @x = 1 ]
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
      lines: []
      printouts: []
      valid: true
    variables: {}

  empty-match-part-matches-every-line:
    source: |-
      $data.csv[1-2][  ]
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
