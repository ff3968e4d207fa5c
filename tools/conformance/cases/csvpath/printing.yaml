format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  print-shows-values-in-python-style:
    tier: variables
    source: |-
      $data.csv[1*][ @t = yes() @n = none() @m.k = #city @m.n = 2 push("s", #id) push("s", 1.5) print("$.variables.t $.variables.n $.variables.m $.variables.s") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: ["True None {'k': 'Oslo', 'n': 2} ['101', 1.5]"]
      valid: true
    variables: { t: true, n: null, m: { k: Oslo, n: 2 }, s: ['101', 1.5] }

  print-sees-the-value-at-its-position:
    tier: variables
    source: |-
      $data.csv[1*][ @v = "old" print("$.variables.v") @v = "new" print("$.variables.v") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: [old, new]
      valid: true
    variables: { v: new }

  print-headers-and-run-data:
    source: |-
      $data.csv[1*][ print("line $.csvpath.line_number: $.headers.'Order No' in $.headers.1, scan $.csvpath.count_scans of $.csvpath.total_lines") ]
    files:
      data.csv: |
        Order No,city
        7,Oslo
        8,Lima
    result:
      lines: [['7', Oslo], ['8', Lima]]
      printouts: ['line 1: 7 in Oslo, scan 1 of 3', 'line 2: 8 in Lima, scan 2 of 3']
      valid: true
    variables: {}

  print-once-onchange-onmatch:
    source: |-
      $data.csv[1*][ print.once("start") print.onchange("now $.headers.state") print.onmatch("hot $.headers.t") gt(#temp, 22) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['5', idle, '25', 'true']]
      printouts: [start, now idle, now run, now idle, hot 5]
      valid: true
    variables: {}

  print-runs-its-second-argument:
    source: |-
      $data.csv[1*][ #city == "Lima" -> print("found $.headers.id", stop()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['103', Lima, bolt, '9', '2.50']]
      printouts: [found 103]
      valid: true
    variables: {}

  print-line:
    source: |-
      $data.csv[1*][ #item == "nut" print_line.onmatch() ]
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
      printouts: ['102,Oslo,nut,10,0.40', '105,Lima,nut,12,0.40']
      valid: true
    variables: {}
