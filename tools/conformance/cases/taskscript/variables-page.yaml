# One case for each rule of SAI's own page on variables, in the page's order.
format: 1
tier: variables
basis: model-labelled
recordedFrom: SAI 0.2.8

cases:
  bareword-needs-no-declaration:
    source: |
      object Main

      Instantiate task
        set depth 8
        debug depth
    output: |
      8
    basis: reference

  bareword-is-undefined-until-set:
    source: |
      object Main

      Instantiate task
        debug depth
        set depth 8
        debug depth
    output: |
      undefined
      8
    basis: reference

  bareword-that-is-never-set-does-not-exist:
    source: |
      object Main

      Instantiate task
        debug depth
    error: { phase: compile, code: unknown-name }
    basis: reference

  bareword-belongs-to-its-method:
    source: |
      object Main

      Instantiate task
        set depth 8
        @Report

      Report task
        debug depth
    error: { phase: compile, code: unknown-name }
    basis: reference

  bareword-set-in-a-work-function-belongs-to-the-method:
    source: |
      object Main

      Instantiate task
        set Sound task
          set depth 8
        Sound
        debug depth
    output: |
      8
    basis: reference

  local-belongs-to-its-block:
    source: |
      object Main

      Instantiate task
        set depth 1
        if true
          local depth 8
          set depth + 1
        debug depth
    output: |
      1
    basis: reference

  local-serves-recursion:
    source: |
      object Main

      Instantiate task
        set Total task given n
          local share n
          if n > 1
            set share + Total(n - 1)
          return share
        debug Total(4)
    output: |
      10
    basis: reference

  local-masks-a-method-variable-until-its-block-ends:
    source: |
      object Main

      Instantiate task
        set depth 1
        if true
          local depth 8
          debug depth
        debug depth
    output: |
      8
      1
    basis: reference

  local-masks-a-file-variable-until-its-block-ends:
    source: |
      reference:
        LIMIT 10

      object Main

      Instantiate task
        if true
          local LIMIT 3
          debug LIMIT
        debug LIMIT
    output: |
      3
      10

  reference-belongs-to-its-file:
    source: |
      reference:
        LIMIT 10

      object Main

      Instantiate task
        debug LIMIT
        @Report

      Report task
        debug LIMIT
    output: |
      10
      10
    basis: reference

  reference-is-read-only:
    source: |
      reference:
        LIMIT 10

      object Main

      Instantiate task
        set LIMIT 3
    error: { phase: compile, code: read-only }
    basis: reference

  instance-variable-is-also-a-bareword:
    source: |
      object Main

      instance:
        depth 8

      Instantiate task
        set depth to 9
        debug depth
        debug @depth
    output: |
      9
      9
    basis: reference

  instance-variable-of-another-object-takes-a-dot:
    source: |
      object Main

      instance:
        depth 8

      Instantiate task
        set other @
        debug other.depth
    output: |
      8
    basis: reference

  instance-variable-name-is-refused-for-a-parameter:
    source: |
      object Main

      instance:
        depth 8

      Instantiate task
        debug 1

      Report task given depth
        debug depth
    error: { phase: compile, code: name-collision }
    basis: reference

  instance-variable-name-is-refused-for-a-pronoun:
    source: |
      object Main

      instance:
        depth 8

      Instantiate task
        count 2 as depth
          debug depth
    error: { phase: compile, code: name-collision }
    basis: reference

  instance-variable-name-is-refused-for-a-local:
    source: |
      object Main

      instance:
        depth 8

      Instantiate task
        local depth 1
    error: { phase: compile, code: name-collision }
    basis: reference

  pronoun-outside-its-context-is-a-compile-error:
    source: |
      object Main

      Instantiate task
        debug counter
    error: { phase: compile }
    basis: reference

  pronoun-it-in-iterators-and-comprehensions:
    source: |
      object Main

      Instantiate task
        set depths array 8, 5
        ply depths
          debug it
        debug (depths | thru it * 2)[1]
    output: |
      8
      5
      10
    basis: reference

  pronoun-it-in-exists-and-with:
    source: |
      object Main

      Instantiate task
        exists 8
          debug it
        with 5
          debug it
    output: |
      8
      5
    basis: reference

  pronoun-key-in-iterators-and-comprehensions:
    source: |
      object Main

      Instantiate task
        set depths array 8, 5
        ply depths
          debug key
        debug (depths | thru key + 10)[1]
    output: |
      0
      1
      11
    basis: reference

  pronoun-sum-in-into:
    source: |
      object Main

      Instantiate task
        set depths array 8, 5
        debug depths | into 0 sum + it
    output: |
      13
    basis: reference

  pronoun-counter-in-count:
    source: |
      object Main

      Instantiate task
        count 2
          debug counter
    output: |
      0
      1
    basis: reference

  pronoun-self-in-set:
    source: |
      object Main

      Instantiate task
        set depth 8
        set depth to self * self
        debug depth
    output: |
      64
    basis: reference

  pronoun-trial-in-if-and-switch:
    source: |
      object Main

      Instantiate task
        if 8
          debug trial
        switch 5
        case 5
          debug trial
        else
          nop
    output: |
      8
      5
    basis: reference

  pronoun-trial-in-unless-and-while:
    source: |
      object Main

      Instantiate task
        unless 0
          debug trial
        while 5
          debug trial
          break
    output: |
      0
      5

  pronoun-error-in-catch:
    source: |
      object Main

      Instantiate task
        try
          throw 'aground'
        catch
          debug error
    output: |
      aground
    basis: reference

  as-names-a-pronoun:
    source: |
      object Main

      Instantiate task
        set depths array 8
        ply depths as depth, place
          debug depth + place
        count 1 as turn
          debug turn
    output: |
      8
      0
    basis: reference

  at-prefix-is-an-attribute-of-this-object:
    source: |
      object Main

      Instantiate task
        set @depth 8
        @Report

      Report task
        debug @depth
    output: |
      8
    basis: reference

  at-prefix-is-apart-for-each-instance:
    source: |
      object Main

      Instantiate task
        set near create 'Buoy' 1
        set far create 'Buoy' 8
        debug near.depth
        debug far.depth
    files:
      Buoy.sai: |
        object Buoy

        Instantiate task
          set @depth $
    output: |
      1
      8
    basis: reference

  dollar-alone-is-the-first-parameter:
    source: |
      object Main

      Instantiate task
        set Report task
          debug $
        Report 8, 5
    output: |
      8
    basis: reference

  dollar-name-is-an-attribute-of-the-first-parameter:
    source: |
      object Main

      Instantiate task
        set Report task
          debug $depth
        Report: depth 8
    output: |
      8
    basis: reference

  dollar-stays-the-first-parameter-when-it-has-a-name:
    source: |
      object Main

      Instantiate task
        set Report task given near, far
          debug $
          debug far
        Report 8, 5
    output: |
      8
      5
    basis: reference

  tilde-prefix-is-a-system-global:
    source: |
      object Main

      Instantiate task
        debug ~Math.max(8, 5)
    output: |
      8
    basis: reference

  dot-prefix-is-an-attribute-of-it:
    source: |
      object Main

      Instantiate task
        set port: depth 8
        with port
          debug .depth
    output: |
      8
    basis: reference
