format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  tracking-key-may-come-before-or-after-qualifiers:
    source: |-
      $data.csv[1*][ @m.a.latch = #id @m.latch.b = #id @m.onmatch.c.latch = #id #city == "Lima" ]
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
    variables: { m: { a: '101', b: '101', c: '103' } }

  only-the-first-tracking-key-counts:
    source: |-
      $data.csv[1*][ @m.outer.inner = #city @x = @m.outer.other ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { m: { outer: Oslo }, x: Oslo }

  misspelt-or-capitalised-qualifier-is-a-tracking-key:
    source: |-
      $data.csv[1*][ @a.onmach = #id @b.Latch = #id no() ]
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
    variables: { a: { onmach: '105' }, b: { Latch: '105' } }

  reserved-qualifier-words-are-never-tracking-keys:
    source: |-
      $data.csv[1*][ @a.distinct = 1 @b.strict = 2 @c.tmp = 3 @d.weak = 4 @e.skipnone = 5 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: 1, b: 2, c: 3, d: 4, e: 5 }

  qualifiers-act-on-each-tracking-key-separately:
    source: |-
      $data.csv[1*][ @m.hi.increase.nocontrib = int(#temp) @m.lo.decrease.nocontrib = int(#temp) @m.mode.onchange = #state ]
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
    variables: { m: { hi: 25, lo: 9, mode: idle } }

  tracking-key-as-existence-and-asbool-test:
    source: |-
      $data.csv[1*][ @m.ok = #ok @m.ok @m.ok.asbool not(@m.absent) ]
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
    variables: { m: { ok: 'true' } }

  reading-a-key-of-an-unset-variable-creates-the-dictionary:
    source: |-
      $data.csv[1*][ @x = @ghost.key @ghost ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { ghost: { key: null }, x: null }

  plain-assignment-replaces-a-dictionary:
    source: |-
      $data.csv[1*][ @m.k = 1 @m = "flat" ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { m: flat }

  dictionaries-and-stacks-are-shared-not-copied:
    source: |-
      $data.csv[1*][ @a.k = 1 @b = @a @a.j = 2 push("s", 1) @t = @s push("s", 2) ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: { k: 1, j: 2 }, b: { k: 1, j: 2 }, s: [1, 2], t: [1, 2] }

  tracking-key-cannot-be-quoted:
    source: |-
      $data.csv[1*][ @m."two words" = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  numeric-tracking-key-is-a-string-and-does-not-index-a-stack:
    source: |-
      $data.csv[1*][ @m.1 = "one" @a = @m.1 push("s", "p") @b = @s.0 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { m: { '1': one }, a: one, s: [p], b: null }

  renew-on-a-tracking-key-clears-the-whole-variable:
    source: |-
      $data.csv[1*][ @m.id.renew = #id #id.nocontrib == 101 -> @m.early = 1 ]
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
    variables: { m: { id: '105' } }
