format: 1
tier: variables
recordedFrom: SAI 0.2.8

cases:
  it-and-key-in-every-loop:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set letters list p, q
        set sizes: s 1, m 2
        ply letters
          debug 'ply ${key} ${it}'
        each sizes
          debug 'each ${key} ${it}'
        each letters
          debug 'each list ${typeof key} ${it}'
        every letters
          debug 'every ${key} ${it}'
        iterate letters
          debug 'iterate ${key} ${it}'
        index sizes, list m, s
          debug 'index ${key} ${it}'
    output: |
      ply 0 p
      ply 1 q
      each s 1
      each m 2
      each list string p
      each list string q
      every 0 p
      every 1 q
      iterate 0 p
      iterate 1 q
      index m 2
      index s 1

  it-in-exists-with-and-while:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set box: zero 0, word 'hay'
        exists box.zero
          debug it
        exists box.nothing
          debug 'not printed'
        elsexists box.word
          debug '${it} ${.length}'
        with 6 * 7
          debug it
        set queue list a, b
        while queue.shift()
          debug it
    output: |
      0
      hay 3
      42
      a
      b

  it-and-key-in-comprehensions:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set nums array 5, 6, 7
        debug (nums | thru it * key).join(' ')
        debug (nums | has key isnt 1 and it > 0).join(' ')
        debug nums | first it > 5
        debug nums | last key < 2
        debug nums | total it * key
        debug nums | highest it % 3
        debug nums | lowest it % 3
        debug (nums | by it desc).join(' ')
        debug nums | set it.length
        set same nums | audit debug('${key}=${it}')
        set same nums | observe debug(it.length)
        debug (nums | enkey it + key)['7']
    output: |
      0 6 14
      5 7
      6
      6
      20
      5
      6
      7 6 5
      3
      0=5
      1=6
      2=7
      3
      9

  it-out-of-context-is-compile-error:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        ply array 1, 2
          debug it
        debug it
    output: ''
    error: { phase: compile, code: no-pronoun, line: 6 }

  it-does-not-reach-called-method:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        ply array 1, 2
          Show

      Show task
        debug it
    output: ''
    error: { phase: compile, code: no-pronoun, line: 8 }

  key-is-not-provided-by-with:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        with 5
          debug key
    output: ''
    error: { phase: compile, code: no-pronoun, line: 5 }

  nested-it-and-key-restore-after-inner-loop:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        ply list a, b
          ply list x, y
            debug '  ${key}${it}'
          debug '${key}${it}'
    output: |2
        0x
        1y
      0a
        0x
        1y
      1b

  inner-source-expression-sees-outer-it:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set teams:
          fields name 'red', scores array 1, 2
          fields name 'blue', scores array 30, 40
        debug (teams | thru (.scores | total it * 2)).join(' ')
        ply teams
          debug '${.name} ${.scores | total it + 1} ${.name}'
    output: |
      6 140
      red 5 red
      blue 72 blue

  different-pronouns-stay-visible-through-nesting:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        each: door 'oak'
          count 1, 3
            if counter * 100
              with it.toUpperCase()
                try
                  throw 'jam'
                catch
                  debug '${key} ${it} ${counter} ${trial} ${error}'
    output: |
      door OAK 1 100 jam
      door OAK 2 200 jam

  nested-into-has-its-own-sum:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set rows array (array 1, 2), (array 3, 4)
        set text rows | into '>'
          local row it
          local part row | into 0 sum + it
          set sum + '${part};'
        debug text
    output: |
      >3;7;

  counter-in-count-and-countdown:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        count 2
          debug 'up ${counter}'
          countdown 12, 10
            debug '  down ${counter}'
          debug 'up again ${counter}'
    output: |
      up 0
        down 11
        down 10
      up again 0
      up 1
        down 11
        down 10
      up again 1

  self-is-the-old-value-of-the-target:
    basis: reference
    source: |
      object Main main 1.0.0

      instance: stock 4

      Instantiate task
        set n 6
        set n to self * self
        set n self - 1
        debug n
        set stock to self + n
        debug @stock
        set bins blank
        ply list a, b, a
          set bins[it] to (self default 0) + 1
        debug '${bins.a} ${bins.b}'
        set fresh to self ? 'new'
        debug fresh
        set n + self
        debug n
    output: |
      35
      39
      2 1
      new
      70

  self-outside-set-is-compile-error:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set n 1
        debug self
    output: ''
    error: { phase: compile, code: no-pronoun, line: 5 }

  trial-in-switch-cases-and-else:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        ply array 2, 9
          switch it * 2
          case 2, 4
            debug 'small ${trial}'
          else
            debug 'other ${trial} from ${it}'
    output: |
      small 4
      other 18 from 9

  as-renames-trial-in-unless:
    basis: model-labelled
    source: |
      object Main main 1.0.0

      Instantiate task
        set spare ''
        unless spare.length as size
          debug 'size ${size}'
    output: |
      size 0

  trial-in-unless:
    basis: model-labelled
    source: |
      object Main main 1.0.0

      Instantiate task
        set stock 0
        unless stock
          debug 'tested ${trial}'
    output: |
      tested 0

  trial-in-while:
    basis: model-labelled
    source: |
      object Main main 1.0.0

      Instantiate task
        set queue list ewe, ram
        while queue.shift()
          debug trial
    output: |
      ewe
      ram

  error-in-catch-and-nested-catch:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        try
          throw new Error 'outer problem'
        catch
          debug error.message
          try
            throw 'inner problem'
          catch
            debug error
          debug error.message
    output: |
      outer problem
      inner problem
      outer problem

  as-renames-loop-pronouns:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        ply (list a, b) as letter, place
          count 1, 3 as n
            debug '${place}${letter}${n}'
        each (fields w 4) as size, label
          debug '${label}=${size}'
        iterate (list z) as item, row
          debug '${row}${item}'
    output: |
      0a1
      0a2
      1b1
      1b2
      w=4
      0z

  as-renames-trial-it-and-error:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        if 3 + 4 as seven
          debug seven
        exists 0 as zero
          debug zero
        with 'hay' as feed
          debug feed
        switch 'b' as choice
        case 'a'
          nop
        else
          debug choice
        set queue array 8
        while queue.pop() as top
          debug top
        try
          throw 'oops'
        catch as problem
          debug problem
    output: |
      7
      0
      hay
      b
      8
      oops

  setting-as-name-steers-count-but-not-the-list:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        count 10 as i
          debug i
          set i + 3
        set nums array 1, 2
        ply nums as n
          set n * 100
        debug nums.join(' ')
    output: |
      0
      4
      8
      1 2

  error-outside-catch-is-compile-error:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        try
          throw 'x'
        catch
          nop
        finally
          debug error
    output: ''
    error: { phase: compile, code: no-pronoun, line: 9 }

  as-on-into-names-it-key-then-sum:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set nums array 5, 6
        set result nums | into 100 as n, i, running
          debug '${n} ${i} ${running}'
          set running + n
        debug result
    output: |
      5 0 100
      6 1 105
      111
