format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  limit-on-lists:
    source: >
      object Main


      Instantiate task
        set xs array 1, 2, 3, 4, 5
        ply array (array 2, 2), (array 1, -1), (array -3, 2), (array -3, -1), (array 0, -2), (array 3, undefined), (array 1, 0)
          debug (xs | limit .0, .1).join('')
        debug xs | limit -2
    output: |
      34
      234
      34
      34
      123
      45

      [ 4, 5 ]

  limit-on-iterators:
    source: >
      object Main


      Instantiate task
        set xs array 1, 2, 3, 4, 5
        ply array (array 2, 2), (array 1, -1), (array -3, 2), (array -3, -1), (array 0, -2), (array 3, undefined), (array 1, 0)
          debug (xs | iterate | limit .0, .1 | collect).join('')
        debug xs | iterate | limit -2 | collect
    output: |
      34
      234
      34
      34
      123
      45

      [ 4, 5 ]

  limit-on-strings-and-single-values:
    source: |
      object Main

      Instantiate task
        debug 'abcdef' | limit 2
        debug 'abcdef' | limit -2
        debug 'abcdef' | limit 1, -1
        debug 7 | limit 1
        debug undefined | limit 1
    output: |
      ab
      ef
      bcde
      [ 7 ]
      undefined

  limit-pulls-one-item-more-than-it-gives:
    source: >
      object Main


      Instantiate task
        debug (array 1, 2, 3, 4) | iterate | audit debug('pulled ${it}') | limit 2 | collect
        debug (array 1, 2, 3, 4) | iterate | audit debug('again ${it}') | limit 1, 1 | collect
        debug (array 1, 2, 3, 4) | iterate | audit debug('first ${it}') | first
    output: |
      pulled 1
      pulled 2
      pulled 3
      [ 1, 2 ]
      again 1
      again 2
      again 3
      [ 2 ]
      first 1
      1

  thru-and-has-keep-the-shape:
    source: |
      object Main

      Instantiate task
        debug (fields a 1, b 2) | thru '${key}${it}'
        debug (fields a 1, b 2) | has it > 1
        debug 4 | thru it * 2
        debug 4 | has it > 5
        debug undefined | thru 1
    output: |
      { a: 'a1', b: 'b2' }
      { b: 2 }
      8
      undefined
      undefined

  first-and-last-of-each-shape:
    source: |
      object Main

      Instantiate task
        ply array 'word', 5, empty, (fields a 1)
          debug array (it | first), (it | last)
        debug (array 1, 2, 3, 4) | last it < 4
        debug 'word' | first it > 'p'
        debug (array 1, 2) | iterate | last
    output: |
      [ 'w', 'd' ]
      [ 5, 5 ]
      [ undefined, undefined ]
      [ { a: 1 }, { a: 1 } ]
      3
      w
      2

  folds-of-an-iterator-give-an-iterator:
    source: |
      object Main

      Instantiate task
        set xs array 3, 9, 4
        debug xs | iterate | total
        debug xs | iterate | total | collect
        debug xs | iterate | into 1 sum * it | first
        debug xs | iterate | reduce sum ?> it | first
        debug xs | iterate | highest | first
    output: |
      {possible iterator via .next}
      [ 16 ]
      108
      9
      9

  folds-of-nothing:
    source: >
      object Main


      Instantiate task
        debug array (empty | total), (empty | reduce sum + it), (empty | into 5 sum + it), (empty | highest)
    output: |
      [ undefined, undefined, 5, undefined ]

  reduce-copies-its-first-item:
    source: |
      object Main

      Instantiate task
        set rows array (fields n 1), (fields n 2)
        debug rows | reduce
          set sum.n + .n
        debug rows.0
    output: |
      { n: 3 }
      { n: 1 }

  highest-and-lowest-forms:
    source: >
      object Main


      Instantiate task
        set words list pear, fig, plum, kiwi
        set Longer task given a, b; a.length - b.length
        debug array (words | highest), (words | lowest), (words | highest .length), (words | lowest .length)
        debug array (words | highest using Longer), (words | lowest using Longer)
        debug words | highest as a, b
          return a.length <=> b.length
    output: |
      [ 'plum', 'fig', 'pear', 'fig' ]
      [ 'kiwi', 'fig' ]
      kiwi

  by-forms:
    source: |
      object Main

      Instantiate task
        set Backwards task given a, b; b <=> a
        debug (array 10, 9, 1) | by
        debug (array 10, 9, 1) | by using Backwards
        debug (fields b 1, a 2, c 0) | by key desc
        debug (fields b 1, a 2, c 0) | by it
        debug (array 1, 3, 2) | by as x, y
          return y - x
    output: |
      [ 1, 9, 10 ]
      [ 10, 9, 1 ]
      [ 0, 1, 2 ]
      [ 0, 1, 2 ]
      [ 3, 2, 1 ]

  by-key-on-a-list-fails:
    source: |
      object Main

      Instantiate task
        debug 'before'
        debug (array 2, 1) | by key
    output: |
      before
    error: { phase: run, code: type }

  any-and-all:
    source: |
      object Main

      Instantiate task
        set menu list tea, jam, tea
        debug menu | any list cake, jam
        debug menu | any list cake
        debug menu | all list tea, tea
        debug menu | all list jam, jam
        debug (fields tea 1) | any list tea
        debug (array 4, 5) | any 5
    output: |
      jam
      undefined
      true
      undefined
      tea
      5

  and-and-or-pipers:
    source: >
      object Main


      Instantiate task
        debug array ((array 1, 2) | and), ((array 1, 0) | and), (empty | and)
        debug array ((array 0, 2) | or), ((array 0, '') | or), ((fields a 0, b 'x') | or)
    output: |
      [ [ 1, 2 ], 0, undefined ]
      [ 2, undefined, 'x' ]

  concat-promotes-single-values:
    source: |
      object Main

      Instantiate task
        debug 1 | concat 2
        debug (array 1) | concat array (array 2)
        debug undefined | concat 3
        debug (array 1) | concat ((array 2, 3) | iterate)
        debug (array 1) | iterate | concat 2 | collect
    output: |
      [ 1, 2 ]
      [ 1, [ 2 ] ]
      [ 3 ]
      [ 1, 2, 3 ]
      [ 1, 2 ]

  replicate-and-enkey:
    source: |
      object Main

      Instantiate task
        debug 'ab' | replicate 3
        debug (list x, y) | enkey
        debug (list x, y) | enkey key + 1
    output: |
      [ 'ab', 'ab', 'ab' ]
      { x: true, y: true }
      { x: 1, y: 2 }

  enlist-iterate-and-entrait:
    source: |
      object Main

      Instantiate task
        debug (fields a 1, b 2) | enlist
        debug (fields a 1) | iterate | collect
        debug 5 | enlist
        debug ((fields a 1, b 2) | enlist | entrait).b
    output: |
      [ [ 'a', 1 ], [ 'b', 2 ] ]
      [ [ 'a', 1 ] ]
      [ 5 ]
      2

  select-by-list-traits-and-iterator:
    source: |
      object Main

      Instantiate task
        set xs list a, b, c
        debug xs | select array 2, 0
        debug (fields p 1, q 2, r 3) | select fields r 0, z 0
        debug (fields p 1, q 2) | select 'q'
        debug xs | iterate | select (array 2, 0) | collect
    output: |
      [ 'c', 'a' ]
      { r: 3, z: undefined }
      { q: 2 }
      [ 'c', 'a' ]

  update-skips-undefined:
    source: |
      object Main

      Instantiate task
        debug (list a, b, c) | update array undefined, 'B'
        debug undefined | update fields a 1
        debug (list a, b) | iterate | update (fields '1' 'B') | collect
    output: |
      [ 'a', 'B', 'c' ]
      { a: 1 }
      [ 'a', 'B' ]

  delete-from-a-list-closes-up:
    source: |
      object Main

      Instantiate task
        debug (list a, b, c, d) | delete array 0, 1
        debug (fields a 1, b 2) | delete 'a'
        debug (list a, b) | delete 0
    output: |
      [ 'b', 'd' ]
      { b: 2 }
      [ 'b' ]

  set-and-observe-take-the-whole-value:
    source: |
      object Main

      Instantiate task
        debug (array 1, 2) | observe debug(.length) | set it.join('-')
        debug 4 | set
          return it * it
    output: |
      2
      1-2
      16

  using-forms:
    source: >
      object Main


      Instantiate task
        set Double task; $ * 2
        set Add task given a, b; a + b
        set xs array 1, 2, 3
        debug array (xs | thru using Double), (xs | into 10 using Add), (xs | reduce using Add), (xs | total using Double)
    output: |
      [ [ 2, 4, 6 ], 16, 6, 12 ]

  count-of-each-shape:
    source: >
      object Main


      Instantiate task
        debug (array undefined, 'abc', (fields a 1, b 2), (array 1)) | thru <- it | count
    output: |
      [ 0, 1, 2, 1 ]

  chain-statement-drains-an-iterator:
    source: |
      object Main

      Instantiate task
        chain array 1, 2
          | iterate
          | audit debug(it)
    output: |
      1
      2

  chain-keeps-the-value-when-a-method-returns-undefined:
    source: |
      object Main

      Instantiate task
        set xs chain array 3, 1, 2
          forEach task; 0
          sort
          | thru it * 2
          join '-'
        debug xs
    output: |
      2-4-6
