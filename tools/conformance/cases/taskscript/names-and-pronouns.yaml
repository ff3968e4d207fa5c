format: 1
tier: variables
basis: reference
recordedFrom: SAI 0.2.8

cases:
  statement-pronoun-is-one-cell-for-the-whole-call:
    source: |
      object Main

      Instantiate task
        set later empty
        ply array 1, 2, 3
          with it * 2
            later.push task; it
        debug later | thru it()
    output: |
      [ 6, 6, 6 ]

  closure-sees-the-last-tested-trial:
    source: |
      object Main

      Instantiate task
        set later empty
        ply array 5, 0 as n
          if n
            later.push task; trial
        debug later[0]()
    output: |
      0

  piper-pronouns-are-fresh-for-each-item:
    source: |
      object Main

      Instantiate task
        set later (array 1, 2, 3) | thru task; it * key
        debug later | thru it()
    output: |
      [ 0, 2, 6 ]

  catch-name-masks-and-is-fresh:
    source: |
      object Main

      Instantiate task
        set e 'outer'
        try
          throw 'inner'
        catch as e
          debug '${e} ${error}'
        debug e
    output: |
      inner inner
      outer

  as-name-and-its-pronoun-are-one:
    source: |
      object Main

      Instantiate task
        count 5 as n
          set n + 1
          debug counter
        debug (array 1, 2) | thru as v
          set v * 10
        debug (array 1, 2) | into 0 as v, k, total
          set sum + v
          set total * 2
    output: |
      1
      3
      5
      [ 10, 20 ]
      8

  operator-set-may-change-it:
    source: |
      object Main

      Instantiate task
        debug (array 1, 2) | thru
          set it * 3
        count 5
          inc counter
          debug counter
    output: |
      [ 3, 6 ]
      1
      3
      5

  plain-set-of-it-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        ply array 1
          set it 2
    output: ''
    error: { phase: compile, code: read-only }

  plain-set-of-a-renamed-pronoun-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        count 2 as n
          set counter 2
    output: ''
    error: { phase: compile, code: read-only }

  set-of-sum-out-of-context-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        set sum 0
    output: ''
    error: { phase: compile, code: no-pronoun }

  parameter-named-like-a-pronoun-cannot-be-read:
    source: |
      object Main

      Instantiate task
        debug 'never'
        set F task given key
          return key
    output: ''
    error: { phase: compile, code: no-pronoun }

  trial-is-the-outer-one-in-else:
    source: |
      object Main

      Instantiate task
        if 'outer'
          if false
            nop
          else
            debug trial
    output: |
      outer

  loop-else-sees-the-outer-it:
    source: |
      object Main

      Instantiate task
        with 'outer'
          ply empty
            nop
          else
            debug it
    output: |
      outer

  count-gives-no-key:
    source: |
      object Main

      Instantiate task
        debug 'never'
        count 2
          debug key
    output: ''
    error: { phase: compile, code: no-pronoun }

  highest-gives-no-key:
    source: |
      object Main

      Instantiate task
        debug (array 1, 2) | highest key
    output: ''
    error: { phase: compile, code: no-pronoun }

  self-is-not-provided-for-several-targets:
    source: |
      object Main

      Instantiate task
        set a, b to self
    output: ''
    error: { phase: compile, code: no-pronoun }

  self-with-an-operator-is-each-target:
    source: |
      object Main

      Instantiate task
        set a, b to array 2, 3
        set a, b + self * 10
        debug '${a} ${b}'
    output: |
      22 33

  named-expression-sets-a-method-variable:
    source: |
      object Main

      Instantiate task
        if (6 * 7 as answer) > 40
          nop
        debug answer
    output: |
      42

  counting-name-in-a-nested-task-is-its-own:
    source: |
      object Main

      Instantiate task
        set Inner task
          count 2 as i
            nop
        count 3 as i
          Inner
          debug i
    output: |
      0
      1
      2

  tested-name-in-a-nested-task-reaches-the-method:
    source: |
      object Main

      Instantiate task
        set Inner task
          exists 'found' as thing
            nop
        Inner
        debug thing
    output: |
      found

  local-read-earlier-in-its-block-fails-at-run-time:
    source: |
      object Main

      Instantiate task
        set x 1
        debug 'before'
        if true
          debug x
          local x 2
    output: |
      before
    error: { phase: run, code: used-before-declaration }

  local-in-its-own-value-fails-at-run-time:
    source: |
      object Main

      Instantiate task
        set x 1
        debug 'before'
        if true
          local x x + 1
    output: |
      before
    error: { phase: run, code: used-before-declaration }

  local-twice-in-a-block-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        local x 1
        local x 2
    output: ''
    error: { phase: compile, code: already-declared }

  parameter-of-a-nested-task-is-an-undefined-method-variable:
    source: |
      object Main

      Instantiate task
        set F task given p1
          nop
        F 3
        debug p1
    output: |
      undefined

  built-in-comes-before-a-variable:
    source: |
      object Main

      Instantiate task
        set Math 3
        debug Math.abs(-2)
    output: |
      2

  method-defined-below-may-be-a-variable:
    source: |
      object Main

      Instantiate task
        set Later 5
        debug Later
        debug @Later()

      Later task
        return 'method'
    output: |
      5
      method

  set-of-a-method-defined-above-changes-the-instance:
    source: |
      object Main

      Earlier task
        return 'method'

      Instantiate task
        set Earlier 5
        debug @Earlier
    output: |
      5

  parameter-named-like-a-method-above-is-compile-error:
    source: |
      object Main

      Earlier task
        nop

      Instantiate task given Earlier
        debug 'never'
    output: ''
    error: { phase: compile, code: name-collision }

  as-name-like-a-given-is-compile-error:
    source: |
      object Main

      given: size 3
      Instantiate task
        debug 'never'
        count 2 as size
          nop
    output: ''
    error: { phase: compile, code: name-collision }

  instance-bareword-in-unbound-method-is-compile-error:
    source: |
      object Main

      instance: size 3
      Instantiate task
        debug 'never'

      Free unbound task
        return size
    output: ''
    error: { phase: compile, code: unknown-name }

  initialiser-may-not-read-a-reference:
    source: |
      reference:
        START 3

      object Main

      instance: size START
      Instantiate task
        debug size
    output: ''
    error: { phase: compile, code: not-self-contained }

  initialiser-may-use-a-built-in:
    source: |
      object Main

      instance:
        seen new Set
        turn Math.PI * 2
        unset undefined

      Instantiate task
        debug @
    output: |
      { seen: Set(0) {}, turn: 6.283185307179586 }

  reference-may-read-earlier-ones:
    source: |
      reference:
        A 2
        B A * 3
        C (array A, B) | thru it + 1

      object Main

      Instantiate task
        debug C
    output: |
      [ 3, 7 ]

  reference-as-a-task-is-compile-error:
    source: |
      reference:
        F task; 1

      object Main

      Instantiate task
        debug 'never'
    output: ''
    error: { phase: compile, code: misplaced }

  assigning-dollar-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        set $ 1
    output: ''
    error: { phase: compile, code: read-only }

  assigning-at-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        set @ 1
    output: ''
    error: { phase: compile, code: read-only }

  assigning-a-bare-global-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        set ~thing 1
    output: ''
    error: { phase: compile, code: read-only }

  missing-global-fails-but-typeof-is-safe:
    source: |
      object Main

      Instantiate task
        debug typeof ~noSuchThing
        debug ~noSuchThing
    output: |
      undefined
    error: { phase: run, code: unknown-name }

  then-and-state-have-their-own-dollar:
    source: |
      object Main

      Instantiate task
        set F task
          promising 'passed'
          then
            debug $
          catch
            nop
          state 'one'
            debug $
            goto 'two', 'sent'
          state 'two'
            debug $
        F 'outer'
    output: |
      passed
      undefined
      sent

  inc-and-dec-coerce-differently:
    source: |
      object Main

      Instantiate task
        set a, b, c, d to array '5', '5', undefined, undefined
        inc a
        dec b
        inc c
        dec d
        debug array a, b, c, d
    output: |
      [ '51', 4, 1, NaN ]

  default-tests-for-undefined-only:
    source: |
      object Main

      Instantiate task
        set a null
        set a default 1
        set b: x undefined
        set b.x ? 2
        debug array a, b.x, null ? 3
    output: |
      [ null, 2, null ]

  several-targets-take-characters:
    source: |
      object Main

      Instantiate task
        set a, b, c to 'hi'
        debug array a, b, c
    output: |
      [ 'h', 'i', undefined ]

  swap-exchanges-elements:
    source: |
      object Main

      Instantiate task
        set xs array 1, 2, 3
        swap xs[0] xs[2]
        debug xs
    output: |
      [ 3, 2, 1 ]

  least-and-greatest-updates-are-numeric:
    source: |
      object Main

      Instantiate task
        set a '10'
        set a ?< '9'
        debug array a, '10' ?< '9'
    output: |
      [ 9, '10' ]
