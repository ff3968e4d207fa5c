format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  by-sorts-a-copy-on-several-keys:
    source: |
      object Main main 1.0.0

      Instantiate task
        set cows:
          fields name 'Dot', age 7
          fields name 'Ash', age 4
          fields name 'Bea', age 7
        debug (cows | by .name | thru .name).join(' ')
        debug (cows | by .age desc by .name | thru .name).join(' ')
        debug cows.0.name
        debug ((array 10, 9, 100) | by).join(' ')
        set stock: c 1, a 2, b 3
        debug (stock | by key).join(' ')
    output: |
      Ash Bea Dot
      Bea Dot Ash
      Dot
      9 10 100
      2 3 1

  first-last-count-total:
    source: |
      object Main main 1.0.0

      Instantiate task
        set nums array 4, 9, 2
        debug '${nums | first} ${nums | last} ${nums | count} ${nums | total}'
        debug '${nums | highest} ${nums | lowest}'
        debug '${empty | first} ${empty | total} ${empty | count} ${empty | highest}'
        debug (list a, b, c) | total
        debug (fields x 1, y 2) | count
    output: |
      4 2 3 15
      9 2
      undefined undefined 0 undefined
      abc
      2

  keys-values-enlist-enkey:
    source: |
      object Main main 1.0.0

      Instantiate task
        set stock: oats 2, rye 5
        debug JSON.stringify(stock | keys)
        debug JSON.stringify(stock | values)
        debug JSON.stringify(stock | enlist)
        debug JSON.stringify((list a, b) | keys)
        debug JSON.stringify((list a, b) | enkey)
    output: |
      ["oats","rye"]
      [2,5]
      [["oats",2],["rye",5]]
      [0,1]
      {"a":true,"b":true}

  select-update-delete-concat:
    source: |
      object Main main 1.0.0

      Instantiate task
        set rec: a 1, b 2, c 3
        debug JSON.stringify(rec | select list a, c)
        debug JSON.stringify(rec | update fields b 20, d 4, a undefined)
        debug JSON.stringify(rec | delete 'b')
        debug JSON.stringify(rec)
        delete rec.a
        debug JSON.stringify(rec)
        set row list p, q, r
        debug JSON.stringify(row | select array 2, 0)
        debug JSON.stringify(row | delete 1)
        debug JSON.stringify(row | concat 's' | concat array 1, 2)
        debug JSON.stringify(0 | replicate 3)
    output: |
      {"a":1,"c":3}
      {"a":1,"b":20,"c":3,"d":4}
      {"a":1,"c":3}
      {"a":1,"b":2,"c":3}
      {"b":2,"c":3}
      ["r","p"]
      ["p","r"]
      ["p","q","r","s",1,2]
      [0,0,0]

  chain-methods-and-pipers:
    source: |
      object Main main 1.0.0

      Instantiate task
        set result chain 'the quick brown fox'
          split ' '
          | has .length > 3
          | thru .toUpperCase()
          reverse
          join '+'
        debug result
        set same chain array 1, 2
          forEach task given n; n
          join '/'
        debug same
    output: |
      BROWN+QUICK
      1/2
