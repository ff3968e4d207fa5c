format: 1
tier: variables
recordedFrom: csvpath 0.0.620

cases:
  unnamed-count-keeps-its-state-out-of-sight:
    basis: reference
    source: |-
      $data.csv[1*][ @town = #city count(@town == "Lima") == 2 ]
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
    variables: { town: Lima }

  count-of-a-header-is-keyed-by-value:
    basis: reference
    source: |-
      $data.csv[1*][ count.towns(#city) @lima = @towns.Lima ]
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
    variables: { towns: { Oslo: 2, Lima: 2, Pune: 1 }, lima: 2 }

  tally-names-its-variables-after-its-arguments:
    basis: reference
    source: |-
      $data.csv[1*][ tally(#city) tally.by(#item) @n = @tally_city.Oslo ]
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
    variables: { tally_city: { Oslo: 2, Lima: 2, Pune: 1 }, by_item: { bolt: 2, nut: 2, gear: 1 }, n: 2 }

  tally-of-two-headers-adds-a-combined-key:
    basis: reference
    source: |-
      $data.csv[1*][ tally(#city, #item) ]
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
    variables:
      {
        tally_city: { Oslo: 2, Lima: 2, Pune: 1 },
        tally_item: { bolt: 2, nut: 2, gear: 1 },
        tally: { Oslo|bolt: 1, Oslo|nut: 1, Lima|bolt: 1, Pune|gear: 1, Lima|nut: 1 },
      }

  sum-and-subtotal-store-floats:
    basis: reference
    source: |-
      $data.csv[1*][ sum(#qty) sum.cash(#price) subtotal.per(#city, #qty) last.nocontrib() -> print("$.variables.sum $.variables.per.Lima") ]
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
      printouts: [37.0 21.0]
      valid: true
    variables: { sum: 37, cash: 20.799999999999997, per: { Oslo: 14, Lima: 21, Pune: 2 } }

  onmatch-on-functions-limits-their-variables:
    basis: reference
    source: |-
      $data.csv[1*][ sum.units.onmatch(#qty) tally.onmatch(#item) push.onmatch("ids", #id) #city == "Lima" ]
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
    variables: { ids: ['103', '105'], tally_item: { bolt: 1, nut: 1 }, units: 21 }

  counter-starts-at-zero-and-takes-a-step:
    basis: reference
    source: |-
      $data.csv[1*][ counter.rows() counter.fives(5) no.nocontrib() -> counter.never() ]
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
    variables: { rows: 5, fives: 25, never: 0 }

  every-counts-each-value-separately:
    basis: reference
    source: |-
      $data.csv[1*][ every.seen(#item, 2) ]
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
    variables: { seen: { bolt: 2, nut: 2, gear: 1 } }

  track-keeps-the-last-value-per-key:
    basis: reference
    source: |-
      $data.csv[1*][ track(#city, #id) track.all(#item, #qty, "collect") ]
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
    variables:
      {
        track: { Oslo: '102', Lima: '105', Pune: '104' },
        all: { bolt: ['4', '9'], nut: ['10', '12'], gear: ['2'] },
      }

  pop-returns-the-only-item-then-none:
    basis: reference
    source: |-
      $data.csv[1*][ push("s", #city) @a = pop("s") @b = pop("s") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { s: [], a: Oslo, b: null }

  pop-removes-only-the-top-item:
    basis: model-labelled
    source: |-
      $data.csv[1*][ push("s", "a") push("s", "b") push("s", "c") @top = pop("s") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { s: [a, b], top: c }

  get-reads-by-computed-name-key-or-index:
    basis: reference
    source: |-
      $data.csv[1*][ track.stock(#item, #qty) push("ids", #id) @bolts = get("stock", "bolt") @mine = get("stock", #item) @second = get("ids", 1) @none = get("stock", "axle") ]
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
    variables:
      {
        stock: { bolt: '9', nut: '12', gear: '2' },
        ids: ['101', '102', '103', '104', '105'],
        bolts: '9',
        mine: '12',
        second: '102',
        none: null,
      }

  put-sets-by-computed-name-and-key:
    basis: reference
    source: |-
      $data.csv[1*][ put(#item, #id) put("stock", #city, #qty) no() ]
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
    variables: { bolt: '103', stock: { Oslo: '10', Lima: '12', Pune: '2' }, nut: '105', gear: '104' }

  clear-removes-a-variable:
    basis: reference
    source: |-
      $data.csv[1*][ @a = 1 @b = 2 @c = 3 clear(@a) clear("b") not(@a) ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { c: 3 }

  tally-ignores-empty-cells-and-sum-reads-them-as-zero:
    basis: reference
    source: |-
      $data.csv[1*][ tally(#note) sum(#qty) ]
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
    variables: { sum: 8, tally_note: { rush: 1, gift: 1 } }

  sort-slice-and-index-of:
    tier: language
    basis: reference
    source: |-
      $data.csv[1*][ push("c", #city) sort("c") @at = index_of("c", "Pune") last() -> @head = slice("c", 0, 1) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['105', Lima, nut, '12', '0.40']]
      printouts: []
      valid: true
    variables: { c: [Lima, Lima, Oslo, Oslo, Pune], at: 4, head: [Lima, Lima] }
