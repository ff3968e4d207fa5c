format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  accessors:
    source: |
      object Main main 1.0.0

      Instantiate task
        set farm: name 'Ridge', pens array (fields size 4), (fields size 9)
        set field 'name'
        set i 1
        debug farm.name
        debug farm[field]
        debug farm\field
        debug farm's name
        debug farm.pens.0.size
        debug farm.pens\i.size
        debug farm.pens[i - 1]['size']
    output: |
      Ridge
      Ridge
      Ridge
      Ridge
      4
      9
      4

  safe-fetch:
    source: |
      object Main main 1.0.0

      Instantiate task
        set cfg: db: port 5432
        debug ?cfg.db.port
        debug ?cfg.cache.port
        debug ?cfg.cache.port ? 6379
    output: |
      5432
      undefined
      6379

  attribute-of-undefined-fails:
    source: |
      object Main main 1.0.0

      Instantiate task
        set cfg blank
        debug 'before'
        debug cfg.cache.port
    output: |
      before
    error: { phase: run, code: type, line: 6 }

  arithmetic-and-precedence:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 2 + 3 * 4
        debug (2 + 3) * 4
        debug 7 / 2
        debug -7 % 3
        debug 2 ** 10
        debug '4' + 2
        debug '4' * 2
        debug 2 * <- 3 + 4
    output: |
      14
      20
      3.5
      -1
      1024
      42
      8
      14

  equality-and-comparison:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 1 = '1'
        debug 1 is '1'
        debug 1 <> '1'
        debug 1 isnt '1'
        debug null = undefined
        debug 'apple' < 'pear'
        debug 3 >= 3
        debug '${1 <=> 2} ${'b' <=> 'a'} ${4 <=> 4}'
        debug '${3 ?< 8} ${3 ?> 8} ${'a' ?> 'b'}'
    output: |
      true
      false
      false
      true
      true
      true
      true
      -1 1 0
      3 8 b

  logical-operators:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 0 or 'other'
        debug 'a' and 'b'
        debug not ''
        debug '${1 xor 0} ${1 xor 2} ${0 xor 0}'
        debug '${1 nand 1} ${0 nor 0}'
        debug or 0, '', 'third'
        set ok to and:
          1 < 2
          'last'
        debug ok
        set Loud task
          debug 'evaluated'
        debug true or Loud()
    output: |
      other
      b
      true
      1 false false
      false true
      third
      last
      true

  conditional-default-and-unary-operators:
    source: |
      object Main main 1.0.0

      Instantiate task
        set nothing undefined
        debug 0 ?? 'yes' :: 'no'
        debug 5 > 9 ?? 'a' :: 5 > 3 ?? 'b' :: 'c'
        debug nothing ? 1 + 2
        debug 0 default 9
        debug exists nothing
        debug exists null
        debug number '12.5kg'
        debug number 'kg'
        debug isNaN 'kg'
        debug '${typeof 1} ${typeof 'a'} ${typeof empty}'
    output: |
      no
      b
      3
      0
      false
      true
      12.5
      0
      true
      number string object
