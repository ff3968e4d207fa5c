format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  number-forms:
    source: |
      object Main

      Instantiate task
        debug array 0x1F, 0b101, 0o17, 1e3, 2.5e-2, 180o, -0
    output: |
      [ 31, 5, 15, 1000, 0.025, 3.141592653589793, 0 ]

  string-closed-by-the-end-of-the-line:
    source: |
      object Main

      Instantiate task
        debug 'open ended
        debug "a \x41 \u0042 $\{x} ^ \' $ {"
    output: |
      open ended
      a A B ${x} ^ ' $ {

  template-that-is-no-expression-is-text:
    source: |
      object Main

      Instantiate task
        debug 'cost: ${'
    output: |
      cost: ${

  here-document-keeps-inner-indentation-and-blank-lines:
    source: |
      object Main

      Instantiate task
        set n 2
        set text '''
          one // not a comment
            ${n} 'quoted'

          three
        debug text
    output: |
      one // not a comment
        2 'quoted'

      three

  continuation-lines:
    source: |
      object Main

      Instantiate task
        set total 1 +
        ... 2
        ... + 3
        debug total
    output: |
      6

  terms-of-every-kind:
    source: >
      object Main


      Instantiate task
        set n 4
        debug list 1, -2.5, true, null, two words, 'a, b', =n + 1, list x, y;, traits k v
    output: |
      [
        1,           -2.5,
        true,        null,
        'two words', 'a, b',
        5,           [ 'x', 'y' ],
        { k: 'v' }
      ]

  block-literals:
    source: |
      object Main

      Instantiate task
        set config:
          name 'x'
          #enabled
          sizes:
            1, 2
            3
          labels traits
            en Hello there
            fr Bonjour
        debug config
    output: |
      {
        name: 'x',
        enabled: true,
        sizes: [ 1, 2, 3 ],
        labels: { en: 'Hello there', fr: 'Bonjour' }
      }

  colon-is-fields-where-it-can-be:
    source: |
      object Main

      Instantiate task
        set a, b to array 5, 6
        debug: a - 1
        debug: a - 1, b
        debug: a + 1
        debug: a, b
    output: |
      { a: -1 }
      [ 4, 6 ]
      [ 6 ]
      [ 5, 6 ]

  lines-under-a-colon-are-separate-arguments:
    source: |
      object Main

      Instantiate task
        set Count task; $$.length
        debug from Count:
          1
          2
        debug from Count: 1, 2
    output: |
      2
      1

  call-forms:
    source: |
      object Main

      Instantiate task
        set Add task given a, b; a + b
        set xs array 1
        debug array Add(1, 2), (from Add 1, 2), (call Add 1, 2), !Add 1, 2
        push! xs 2
        push'd xs 3
        debug join! xs '+'
        debug from Add 1, 2; * 10
    output: |
      [ 3, 3, 3, 3 ]
      1+2+3
      30

  arrow-takes-the-rest-of-the-line:
    source: |
      object Main

      Instantiate task
        debug 2 * <- 3 + 4
    output: |
      14

  list-forms-of-logical-operators:
    source: |
      object Main

      Instantiate task
        debug array (and 1, 2, 3), (or 0, '', 'z'), (nand 1, 0), (nor 0, 0)
    output: |
      [ 3, 'z', true, true ]

  conditional-groups-to-the-right:
    source: |
      object Main

      Instantiate task
        debug false and true ?? 'a' :: 'b'
        debug false ?? 1 :: true ?? 2 :: 3
    output: |
      false
      2

  safe-fetch-stops-at-undefined-but-not-null:
    source: |
      object Main

      Instantiate task
        set o: a null
        debug ?o.b.c.d
        debug ?o.a.c
    output: |
      undefined
    error: { phase: run, code: type }

  regular-expressions:
    source: |
      object Main

      Instantiate task
        debug 'a/B'.replace(/\/b/i, '!')
        debug match! 'x12y345' /\d+/g
        debug (/^(\w+) (\w+)$/).exec('ab cd')[2]
        debug /\s+$/
    output: |
      a!
      [ '12', '345' ]
      cd
      /\s+$/

  statement-words-are-variables:
    source: |
      object Main

      Instantiate task
        set count 2
        set index 3
        set state: on true
        set each task; $ * count
        debug array count, index, state.on, each(4)
    output: |
      [ 2, 3, true, 8 ]

  task-in-a-collection-prints-its-key:
    source: |
      object Main

      Instantiate task
        debug fields go (task; 1), all array (task; 2)
    output: |
      { go: [Function: go], all: [ [Function (anonymous)] ] }

  frozen-and-get-only-writes-are-ignored:
    source: |
      object Main

      given limits: top 3
      size get
        return 1

      Instantiate task
        set limits.top 9
        set size 5
        debug '${limits.top} ${size}'
    output: |
      3 1

  delete-removes-attributes:
    source: |
      object Main

      instance: a 1, b 2
      Instantiate task
        set o: x 1, y 2
        delete o.x
        delete a
        debug array o, @
    output: |
      [ { y: 2 }, { b: 2 } ]

  iterator-process-makes-an-object-iterable:
    source: |
      object Main

      Instantiate task
        iterate @
          debug it
        debug @ | iterate | total

      Iterator process
        yield 1
        yield 2
    output: |
      1
      2
      {possible iterator via .next}

  singleton-is-made-once:
    source: |
      object Main

      Instantiate task
        set a singleton 'Once' 'first'
        set b singleton 'Once' 'second'
        debug a is b
        debug a is create 'Once' 'third'
    files:
      Once.sai: |
        object Once
        Instantiate task
          debug $
    output: |
      first
      true
      third
      false

  error-in-a-created-file-can-be-caught:
    source: |
      object Main

      Instantiate task
        try
          set x create 'Broken'
        catch
          debug 'caught'
    files:
      Broken.sai: |
        object Broken
        Go task
          debug nowhere
    output: |
      caught

  each-descendant-has-its-own-of-a-parents-references:
    source: |
      object Main

      Instantiate task
        ply list Left, Left, Right
          debug (create it).Next()
    files:
      Base.sai: |
        reference:
          STATE: n 0
        object Base
        Next task
          inc STATE.n
          return STATE.n
      Left.sai: |
        object Left
        inherit: Base
      Right.sai: |
        object Right
        inherit: Base
    output: |
      1
      2
      1

  method-passed-to-a-piper-needs-bind:
    source: |
      object Main

      Instantiate task
        debug (array 1) | thru using bind Twice
        ply (array 2) using Twice
        debug (array 1) | thru using Twice

      Twice task
        debug 'called'
        return $ * 2
    output: |
      called
      [ 2 ]
      called
    error: { phase: run, code: unbound }

  expects-a-type-of-the-whole-argument:
    source: |
      object Main

      Instantiate task
        set F task expects 'number'
          return $ + 1
        debug F(1)
        debug F('1')
    output: |
      2
    error: { phase: run, code: arguments }

  calls-and-chains-with-dots:
    source: |
      object Main

      Instantiate task
        set text 'a b' ...
          split ' '
          reverse
          join '_'
        debug text
    output: |
      b_a
