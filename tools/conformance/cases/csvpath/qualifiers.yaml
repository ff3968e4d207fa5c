format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  onmatch-never-sets-when-line-cannot-match:
    source: |-
      $data.csv[1*][ @seen.onmatch = count_lines() no() ]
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

  onmatch-right-side-is-evaluated-on-every-line:
    source: |-
      $data.csv[1*][ @n.onmatch = counter.ticks() #city == "Oslo" ]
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
    variables: { ticks: 5, n: 2 }

  onchange-matches-only-when-value-differs:
    source: |-
      $data.csv[1*][ @mode.onchange = #state ]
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
    variables: { mode: idle }

  onchange-of-a-boolean-function:
    source: |-
      $data.csv[1*][ @warm.onchange = gt(#temp, 20) ]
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
        - ['4', run, '9', 'false']
        - ['5', idle, '25', 'true']
      printouts: []
      valid: true
    variables: { warm: true }

  onchange-tells-string-from-number-but-not-int-from-float:
    source: |-
      $data.csv[1*][ @a = 4 @a.onchange.nocontrib = 4.0 @b = 4 @b.onchange = #qty print("$.variables.a") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: ['4']
      valid: true
    variables: { a: 4, b: '4' }

  onchange-treats-unset-and-none-as-equal:
    source: |-
      $data.csv[1*][ @x.onchange = #extra ]
    files:
      data.csv: |
        id,tag,extra
        1,a
        2,b,x
        3,c
        4,d,y
        5,e
    result:
      lines: [['2', b, x], ['3', c], ['4', d, y], ['5', e]]
      printouts: []
      valid: true
    variables: { x: null }

  onchange-updates-on-lines-that-fail-elsewhere:
    source: |-
      $data.csv[1*][ @mode.onchange = #state not(#t == 3) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['1', idle, '18', 'true'], ['5', idle, '25', 'true']]
      printouts: []
      valid: true
    variables: { mode: idle }

  latch-keeps-first-value-and-always-matches:
    source: |-
      $data.csv[1*][ @town.latch = #city ]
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
    variables: { town: Oslo }

  latch-waits-for-a-value-that-is-not-none:
    source: |-
      $data.csv[1*][ @x.latch = #extra ]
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
    variables: { x: x }

  qualifiers-belong-to-the-assignment-not-the-variable:
    source: |-
      $data.csv[1*][ @town.latch = #city push("held", @town) #id.nocontrib == 103 -> @town = "reset" ]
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
    variables: { town: reset, held: [Oslo, Oslo, Oslo, reset, reset] }

  notnone-blocks-none-and-fails-the-line:
    source: |-
      $data.csv[1*][ @x.notnone = #extra ]
    files:
      data.csv: |
        id,tag,extra
        1,a
        2,b,x
        3,c
        4,d,y
        5,e
    result:
      lines: [['2', b, x], ['4', d, y]]
      printouts: []
      valid: true
    variables: { x: y }

  increase-needs-a-strictly-greater-value:
    source: |-
      $data.csv[1*][ @hi.increase = int(#temp) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['1', idle, '18', 'true'], ['2', idle, '21', 'false'], ['5', idle, '25', 'true']]
      printouts: []
      valid: true
    variables: { hi: 25 }

  decrease-needs-a-strictly-smaller-value:
    source: |-
      $data.csv[1*][ @lo.decrease = int(#temp) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['1', idle, '18', 'true'], ['4', run, '9', 'false']]
      printouts: []
      valid: true
    variables: { lo: 9 }

  increase-compares-cells-as-text:
    source: |-
      $data.csv[1*][ @hi.increase = #temp ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['1', idle, '18', 'true'], ['2', idle, '21', 'false'], ['4', run, '9', 'false']]
      printouts: []
      valid: true
    variables: { hi: '9' }

  increase-and-decrease-accept-zero-only-as-first-value:
    source: |-
      $data.csv[1*][ @up.increase.nocontrib = int(#v) @down.latch = 5 @down.decrease = int(#v) ]
    files:
      data.csv: |
        n,v
        1,0
        2,3
        3,0
    result:
      lines: [['2', '3']]
      printouts: []
      valid: true
    variables: { up: 3, down: 3 }

  increase-with-decrease-allows-only-the-first-value:
    source: |-
      $data.csv[1*][ @v.increase.decrease = int(#temp) ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['1', idle, '18', 'true']]
      printouts: []
      valid: true
    variables: { v: 18 }

  nocontrib-alone-changes-nothing:
    source: |-
      $data.csv[1*][ @town.nocontrib = #city ]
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
    variables: { town: Lima }

  renew-clears-the-variable-before-each-line:
    source: |-
      $data.csv[1*][ #state.nocontrib == "run" -> @busy.renew = #t push("held", @busy) ]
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
    variables: { held: [null, null, '3', '4', null], busy: null }

  own-existence-test-keeps-an-onmatch-variable-unset:
    source: |-
      $data.csv[1*][ @v.onmatch = #id @v ]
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
