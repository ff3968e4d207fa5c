format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  onmatch-then-latch-keeps-first-matching-value:
    source: |-
      $data.csv[1*][ @v.onmatch.latch = #id #city == "Lima" ]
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
    variables: { v: '103' }

  latch-then-onmatch-keeps-first-matching-value:
    source: |-
      $data.csv[1*][ @v.latch.onmatch = #id #city == "Lima" ]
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
    variables: { v: '103' }

  onmatch-then-onchange-compares-with-last-matching-line:
    source: |-
      $data.csv[1*][ @v.onmatch.onchange = #state gt(#temp, 20) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['2', idle, '21', 'false'], ['3', run, '21', 'true'], ['5', idle, '25', 'true']]
      printouts: []
      valid: true
    variables: { v: idle }

  onchange-then-onmatch-compares-with-last-matching-line:
    source: |-
      $data.csv[1*][ @v.onchange.onmatch = #state gt(#temp, 20) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['2', idle, '21', 'false'], ['3', run, '21', 'true'], ['5', idle, '25', 'true']]
      printouts: []
      valid: true
    variables: { v: idle }

  latch-then-onchange-rejects-lines-equal-to-latched-value:
    source: |-
      $data.csv[1*][ @v.latch.onchange = #state ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['1', idle, '18', 'true'], ['3', run, '21', 'true'], ['4', run, '9', 'false']]
      printouts: []
      valid: true
    variables: { v: idle }

  onchange-then-nocontrib-matches-every-line:
    source: |-
      $data.csv[1*][ @v.onchange.nocontrib = #state ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: idle }

  nocontrib-then-onchange-matches-every-line:
    source: |-
      $data.csv[1*][ @v.nocontrib.onchange = #state ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: idle }

  asbool-then-nocontrib-matches-every-line:
    source: |-
      $data.csv[1*][ @v.asbool.nocontrib = #ok ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: 'true' }

  nocontrib-then-asbool-matches-every-line:
    source: |-
      $data.csv[1*][ @v.nocontrib.asbool = #ok ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: 'true' }

  increase-then-nocontrib-keeps-a-running-maximum:
    source: |-
      $data.csv[1*][ @v.increase.nocontrib = int(#temp) push("held", @v) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: 25, held: [18, 21, 21, 21, 25] }

  latch-then-asbool-votes-on-the-offered-value:
    source: |-
      $data.csv[1*][ @v.latch.asbool = #ok ]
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
    variables: { v: 'true' }

  asbool-then-latch-votes-on-the-offered-value:
    source: |-
      $data.csv[1*][ @v.asbool.latch = #ok ]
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
    variables: { v: 'true' }

  latch-then-renew-latches-within-each-line:
    source: |-
      $data.csv[1*][ @v.latch.renew = #t @v.latch = "second" push("held", @v) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: '5', held: ['1', '2', '3', '4', '5'] }

  renew-then-latch-latches-within-each-line:
    source: |-
      $data.csv[1*][ @v.renew.latch = #t @v.latch = "second" push("held", @v) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: '5', held: ['1', '2', '3', '4', '5'] }

  onchange-with-asbool-needs-a-change-to-true:
    source: |-
      $data.csv[1*][ @v.onchange.asbool = #ok ]
    files:
      data.csv: |
        n,ok
        1,true
        2,true
        3,false
        4,false
        5,true
    result:
      lines: [['1', 'true'], ['5', 'true']]
      printouts: []
      valid: true
    variables: { v: 'true' }

  onmatch-with-notnone:
    source: |-
      $data.csv[1*][ @v.notnone.onmatch = #extra not(#id == 4) ]
    files:
      data.csv: |
        id,tag,extra
        1,a
        2,b,x
        3,c
        4,d,y
        5,e
    result:
      lines: [['2', b, x]]
      printouts: []
      valid: true
    variables: { v: x }

  onmatch-with-asbool-stores-false-and-rejects-the-line:
    source: |-
      $data.csv[1*][ @v.asbool.onmatch = #ok #state == "run" ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['3', run, '21', 'true']]
      printouts: []
      valid: true
    variables: { v: 'false' }

  notnone-with-nocontrib-carries-last-value-forward:
    source: |-
      $data.csv[1*][ @v.notnone.nocontrib = #extra push("held", @v) ]
    files:
      data.csv: |
        id,tag,extra
        1,a
        2,b,x
        3,c
        4,d,y
        5,e
    result:
      lines: [['1', a], ['2', b, x], ['3', c], ['4', d, y], ['5', e]]
      printouts: []
      valid: true
    variables: { held: [null, x, x, y, y], v: y }

  latch-with-notnone-matches-even-when-none-is-offered:
    source: |-
      $data.csv[1*][ @v.latch.notnone = #extra ]
    files:
      data.csv: |
        id,tag,extra
        1,a
        2,b,x
        3,c
        4,d,y
        5,e
    result:
      lines: [['1', a], ['2', b, x], ['3', c], ['4', d, y], ['5', e]]
      printouts: []
      valid: true
    variables: { v: x }

  onchange-with-notnone-keeps-value-over-gaps:
    source: |-
      $data.csv[1*][ @v.notnone.onchange = #x ]
    files:
      data.csv: |
        id,x
        1,a
        2
        3,a
        4,b
    result:
      lines: [['1', a], ['4', b]]
      printouts: []
      valid: true
    variables: { v: b }

  latch-outranks-increase:
    source: |-
      $data.csv[1*][ @v.increase.latch = int(#temp) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: 18 }

  renew-with-onchange-sees-every-line-as-a-change:
    source: |-
      $data.csv[1*][ @v.renew.onchange = #state ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines:
        - ['1', idle, '18', 'true']
        - ['2', idle, '21', 'false']
        - ['3', run, '21', 'true']
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { v: idle }
