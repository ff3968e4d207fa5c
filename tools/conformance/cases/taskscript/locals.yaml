format: 1
tier: variables
basis: reference
recordedFrom: SAI 0.2.8

cases:
  local-masks-method-variable:
    source: |
      object Main main 1.0.0

      Instantiate task
        set coin 'heads'
        if coin is 'heads'
          local coin 'tails'
          debug coin
        debug coin
    output: |
      tails
      heads

  local-masks-nest-and-set-hits-innermost:
    source: |
      object Main main 1.0.0

      Instantiate task
        set level 'method'
        if true
          local level 'one'
          if true
            local level 'two'
            set level + '+'
            debug level
          if true
            set level 'one changed'
          debug level
        debug level
    output: |
      two+
      one changed
      method

  local-read-after-its-block-is-undefined:
    source: |
      object Main main 1.0.0

      Instantiate task
        if true
          local brief 'here'
          debug brief
        debug brief
    output: |
      here
      undefined

  local-in-nested-task-stays-there:
    source: |
      object Main main 1.0.0

      Instantiate task
        set mood 'calm'
        set Stir task
          local mood 'wild'
          set Peek task
            set mood + 'er'
          Peek
          debug mood
        Stir
        debug mood
    output: |
      wilder
      calm

  local-masks-in-loops-else-and-try:
    source: |
      object Main main 1.0.0

      Instantiate task
        set tag 'outer'
        ply array 1, 2
          local tag 'loop ${it}'
          debug tag
        if false
          nop
        else
          local tag 'else'
          debug tag
        try
          local tag 'try'
          throw 'x'
        catch
          debug tag
        debug tag
    output: |
      loop 1
      loop 2
      else
      outer
      outer

  local-masks-parameter:
    source: |
      object Main main 1.0.0

      Instantiate task
        Show 'one', 'two'

      Show task given a, b
        if a
          local a 'A'
          local b 'B'
          debug a + b + $
        debug a + b
    output: |
      ABone
      onetwo

  local-block-form-and-multiple-targets:
    source: |
      object Main main 1.0.0

      Instantiate task
        set x 'X'
        set y 'Y'
        set z 'Z'
        if true
          local
            x 1
            y x + 1
          local z, w to array 3, 4
          debug '${x} ${y} ${z} ${w}'
        debug '${x} ${y} ${z} ${w}'
    output: |
      1 2 3 4
      X Y Z undefined

  local-with-operator-is-compile-error:
    source: |
      object Main main 1.0.0

      Instantiate task
        set score 1
        if true
          local score + 1
    output: ''
    error: { phase: compile, code: local-with-operator, line: 6 }

  closures-capture-a-fresh-local-per-iteration:
    source: |
      object Main main 1.0.0

      Instantiate task
        set byLocal empty
        set bySet empty
        count 3
          local mine counter * 10
          set ours counter * 10
          byLocal.push task
            return mine
          bySet.push task
            return ours
        debug (byLocal | thru it()).join(' ')
        debug (bySet | thru it()).join(' ')
    output: |
      0 10 20
      20 20 20

  closures-share-loop-pronouns-and-as-names:
    source: |
      object Main main 1.0.0

      Instantiate task
        set fns empty
        ply list red, green, blue
          fns.push task
            return it
        count 3 as i
          fns.push task
            return i
        ply fns as fn
          debug fn()
    output: |
      blue
      blue
      blue
      3
      3
      3
