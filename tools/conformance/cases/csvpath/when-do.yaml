format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  when-do-assigns-only-if-left-side-matches:
    source: |-
      $data.csv[1*][ #city == "Oslo" -> @hit = #id ]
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
    variables: { hit: '102' }

  when-do-with-nocontrib-keeps-all-lines:
    source: |-
      $data.csv[1*][ #city.nocontrib == "Oslo" -> @hit = #id ]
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
    variables: { hit: '102' }

  when-do-on-a-variable-tests-existence:
    source: |-
      $data.csv[1*][ @ok = #ok @ok -> push("exists", #t) @ok.asbool -> push("truthy", #t) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['1', idle, '18', 'true'], ['3', run, '21', 'true'], ['5', idle, '25', 'true']]
      printouts: []
      valid: true
    variables: { ok: 'true', exists: ['1', '2', '3', '4', '5'], truthy: ['1', '3', '5'] }
