format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  lone-variable-is-an-existence-test:
    source: |-
      $data.csv[1*][ #state.nocontrib == "run" -> @started = #t @started ]
    files:
      data.csv: |
        t,state,temp,ok
        1,idle,18,true
        2,idle,21,false
        3,run,21,true
        4,run,9,false
        5,idle,25,true
    result:
      lines: [['3', run, '21', 'true'], ['4', run, '9', 'false'], ['5', idle, '25', 'true']]
      printouts: []
      valid: true
    variables: { started: '4' }

  false-zero-and-empty-string-all-exist:
    source: |-
      $data.csv[1*][ @f = no() @z = 0 @e = "" @f @z @e ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { f: false, z: 0, e: '' }

  exists-rejects-empty-string-but-lone-variable-accepts-it:
    source: |-
      $data.csv[1*][ @n = #note @n.nocontrib -> push("lone", #id) exists.nocontrib(@n) -> push("fn", #id) ]
    files:
      data.csv: |
        id,note,qty
        1,,3
        2,rush,
        3,  ,5
        4,gift,0
    result:
      lines: [['1', '', '3'], ['2', rush, ''], ['3', '  ', '5'], ['4', gift, '0']]
      printouts: []
      valid: true
    variables: { n: gift, lone: ['1', '2', '3', '4'], fn: ['2', '4'] }

  asbool-test-reads-cell-text-as-boolean:
    source: |-
      $data.csv[1*][ @v = #v @v.asbool ]
    files:
      data.csv: "n,v\n1,true\n2,FALSE\n3,0\n4,\n5,no\n6, False\ \n7,nan\n8,None\n"
    result:
      lines: [['1', 'true'], ['3', '0'], ['5', no], ['8', None]]
      printouts: []
      valid: true
    variables: { v: None }

  asbool-test-on-numbers-and-unset:
    source: |-
      $data.csv[1*][ @z = 0 @zf = 0.0 @m = -1 @z.asbool.nocontrib -> @a = 1 @zf.asbool.nocontrib -> @b = 1 @m.asbool.nocontrib -> @c = 1 @ghost.asbool.nocontrib -> @d = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { z: 0, zf: 0, m: -1, c: 1 }

  asbool-on-a-header-converts-but-on-a-variable-does-not:
    source: |-
      $data.csv[1*][ @a = #ok.asbool @s = #ok @b = @s.asbool ]
    files:
      data.csv: |
        id,ok
        1,false
    result:
      lines: [['1', 'false']]
      printouts: []
      valid: true
    variables: { a: false, s: 'false', b: 'false' }
