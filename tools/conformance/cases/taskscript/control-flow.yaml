format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  switch-needs-else:
    source: |
      object Main main 1.0.0

      Instantiate task
        switch 1
        case 1
          debug 'not printed'
    output: ''
    error: { phase: compile, code: missing-clause, line: 4 }

  count-and-countdown-ranges:
    source: |
      object Main main 1.0.0

      Instantiate task
        set out empty
        count 2, 5 .. out.push counter
        count 0, 10, 4 .. out.push counter
        debug out.join(' ')
        set out empty
        countdown 3 .. out.push counter
        countdown 20, 5, -5 .. out.push counter
        debug out.join(' ')
        count 4, 4
          debug 'not printed'
        else
          debug 'empty range'
    output: |
      2 3 4 0 4 8
      2 1 0 15 10 5
      empty range

  count-with-bad-step-fails:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 'before'
        count 0, 5, 0
          debug 'not printed'
    output: |
      before
    error: { phase: run, code: arguments, line: 5 }

  while-until-and-do-loops:
    source: |
      object Main main 1.0.0

      Instantiate task
        set n 0
        while n < 3
          inc n
        debug n
        until n is 0
          dec n
        debug n
        dowhile false
          debug 'once'
        dountil n >= 4
          set n + 2
        debug n
    output: |
      3
      0
      once
      4

  break-and-continue:
    source: |
      object Main main 1.0.0

      Instantiate task
        count 10
          if counter % 2
            continue
          if counter > 4
            break
          ply list a, b, c
            if it is 'b'
              break
            debug '${counter}${it}'
    output: |
      0a
      2a
      4a

  loop-else-runs-when-empty:
    source: |
      object Main main 1.0.0

      Instantiate task
        ply empty
          nop
        else
          debug 'no elements'
        each blank
          nop
        else
          debug 'no attributes'
        iterate empty
          nop
        else
          debug 'no values'
        ply undefined
          nop
        else
          debug 'undefined counts as empty'
        every 9
          debug 'scalar ${key} ${it}'
        else
          debug 'not printed'
    output: |
      no elements
      no attributes
      no values
      undefined counts as empty
      scalar 0 9

  loops-using-a-task:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Show task given value, place
          debug '${place}=${value}'
        set names list ivy, yew
        set ages: ivy 3
        ply names using Show
        each ages using Show
        iterate names using Show
        index ages, names using Show
    output: |
      0=ivy
      1=yew
      ivy=3
      0=ivy
      1=yew
      ivy=3
      yew=undefined

  try-catch-finally:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Risky task given n
          try
            if n
              throw new RangeError 'too far'
            return 'fine'
          catch
            return '${error.name}: ${error.message}'
          finally
            debug 'cleanup ${n}'
        debug Risky(0)
        debug Risky(1)
        try
          throw: code 7
        catch
          debug error.code
    output: |
      cleanup 0
      fine
      cleanup 1
      RangeError: too far
      7

  uncaught-throw-fails:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 'before'
        throw new Error 'gave up'
        debug 'not printed'
    output: |
      before
    error: { phase: run, code: uncaught, line: 5 }

  assert-returns-value-or-fails:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug !assert 'present', 'unused'
        assert 1 > 2, 'numbers are odd'
        debug 'not printed'
    output: |
      present
    error: { phase: run, code: assertion, line: 5 }
