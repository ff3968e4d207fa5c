format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  or-mode-needs-one-component:
    source: |-
      ~ logic-mode: OR ~ $data.csv[1*][ #id == 101 #id == 103 push("s", #id) @a = 1 ]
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
    variables: { s: ['101', '102', '103'], a: 1 }

  or-mode-when-do-votes-as-its-action:
    source: |-
      ~ logic-mode: OR ~ $data.csv[1*][ #city == "Lima" -> print("x") #id == 101 -> yes() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: [x]
      valid: true
    variables: {}

  return-mode-gives-the-other-lines:
    source: |-
      ~ return-mode: no-matches ~ $data.csv[1*][ skip(#id == 101) #city == "Oslo" ]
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

  run-mode-no-run-does-nothing:
    source: |-
      ~ run-mode: no-run ~ $data.csv[1*][ counter.n() ]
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

  policy-match-keeps-a-line-with-an-error:
    source: |-
      ~ validation-mode: match, no-print ~ $data.csv[1*][ add(#city, 1) ]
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
      valid: false
    variables: {}

  policy-stop-ends-at-the-first-error:
    source: |-
      ~ validation-mode: stop, no-print ~ $data.csv[1*][ @a = #id add(#city, 1) @b = 1 ]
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
    variables: { a: '101' }

  error-prints-its-text-and-fails-the-line:
    source: |-
      ~ validation-mode: print, fail error-mode: bare ~ $data.csv[1*][ #id.nocontrib == 102 -> error("bad $.headers.id") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['103', Lima, bolt, '9', '2.50']]
      printouts: [bad 102]
      valid: false
    variables: {}

  use-delimiter-overrides-the-comma:
    source: |-
      ~ use-delimiter: pipe ~ $data.csv[1][ @a = #0 ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101,Oslo,bolt,4,2.50']]
      printouts: []
      valid: true
    variables: { a: '101,Oslo,bolt,4,2.50' }

  metadata-value-runs-to-the-next-key:
    source: |-
      ~ id: first one owner: desk@example.com note: 5 : free text ~ $data.csv[1][ print("$.metadata.owner|$.csvpath.identity|$.metadata.note|") @m = metadata("id") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: [desk@example.com|first one|5|]
      valid: true
    variables: { m: first one }

  print-reaches-keys-and-items:
    source: |-
      $data.csv[1][ @d.k = 1 push("s", 1, 2) print("$.variables.d.k,$.variables.d.z,$.variables.s.1 $.variables.s.length-$.variables.unset $.headers.id..") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: ['1,,2 2-unset 101.']
      valid: true
    variables: { d: { k: 1 }, s: [1, 2] }

  last-alone-runs-on-a-blank-last-line:
    source: |-
      $data.csv[1*][ counter.n() last.nocontrib() -> print("end $.csvpath.line_number") ]
    files:
      data.csv: |+
        a,b
        1,x

        2,y

    result:
      lines: [['1', x], ['2', y]]
      printouts: [end 4]
      valid: true
    variables: { n: 2 }

  printed-count-lines-counts-blank-lines:
    source: |-
      $data.csv[1*][ @c = count_lines() print("$.csvpath.count_lines of $.csvpath.total_lines") ]
    files:
      data.csv: |+
        a,b
        1,x

        2,y

    result:
      lines: [['1', x], ['2', y]]
      printouts: [2 of 3, 4 of 3]
      valid: true
    variables: { c: 3 }

  scan-range-may-run-backwards:
    source: |-
      $data.csv[3-1][ yes() ]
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
