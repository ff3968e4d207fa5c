format: 1
tier: variables
basis: reference
recordedFrom: SAI 0.2.8

cases:
  dollar-is-first-parameter:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Echo to task
          debug $
        Echo 'solo'
        Echo 'left', 'right'
        Echo
        set Named to task given one, two
          debug '${$} ${one} ${two}'
        Named 'up', 'down'
        Named 'up'
    output: |
      solo
      left
      undefined
      up up down
      up up undefined

  dollar-keeps-first-argument-after-named-parameter-changes:
    source: |
      object Main main 1.0.0

      Instantiate task
        Method 5
        set Nested task given n
          set n * 3
          debug '${n} ${$}'
        Nested 7

      Method task given n
        set n + 1
        debug '${n} ${$}'
    output: |
      6 5
      21 7

  dollar-name-may-match-an-instance-variable:
    source: |
      object Main main 1.0.0

      instance: city 'nowhere'

      Instantiate task
        Move: city 'Leeds'
        debug city

      Move task
        debug '${city} to ${$city}'
        set city $city
    output: |
      nowhere to Leeds
      Leeds

  set-dollar-name-changes-callers-object:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Stamp task
          set $stamped true
          set $copies + 1
        set form: copies 1
        Stamp form
        Stamp form
        debug '${form.stamped} ${form.copies}'
    output: |
      true 3

  dollar-belongs-to-nearest-task-not-comprehension:
    source: |
      object Main main 1.0.0

      Instantiate task
        Outer: factor 10

      Outer task
        set Inner task
          return $factor
        debug !Inner: factor 2
        debug ((array 1, 2) | thru it * $factor).join(' ')
        ply array 3
          debug it * $factor
    output: |
      2
      10 20
      30

  dollar-name-without-argument-fails-at-run-time:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Greet task
          debug 'in task'
          debug $name
        Greet
        debug 'not printed'
    output: |
      in task
    error: { phase: run, code: type, line: 6 }

  double-dollar-holds-all-arguments:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Tally task given first
          debug '${$$.length} ${first} ${$$[2]}'
        Tally 'a', 'b', 'c'
        Tally
    output: |
      3 a c
      0 undefined undefined

  tilde-global-is-separate-from-bareword-and-shared-across-files:
    source: |
      object Main main 1.0.0

      Instantiate task
        set ~global.weather 'rain'
        set weather 'sun'
        debug '${weather} ${~weather}'
        set station create 'Station'
        station.Report
        debug ~weather
    files:
      Station.sai: |
        object Station 1.0.0

        Report task
          debug ~weather
          set ~global.weather 'fog'
    output: |
      sun rain
      rain
      fog

  unlisted-global-needs-tilde:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug Math.abs(-1)
        debug isFinite(1)
    output: ''
    error: { phase: compile, code: unknown-name, line: 5 }

  dot-prefix-reads-and-writes-attribute-of-it:
    source: |
      object Main main 1.0.0

      Instantiate task
        set goat: name 'Clover', age 3, pen: row 'B'
        with goat
          debug '${.name} ${it.name} ${.pen.row} ${.missing}'
          set .age + 1
          set .fed true
        debug '${goat.age} ${goat.fed}'
        ply array (array 'a', 'b'), (array 'c', 'd')
          debug .1 + .0
        ply array 7
          debug .
    output: |
      Clover Clover B undefined
      4 true
      ba
      dc
      7

  dot-prefix-out-of-context-is-compile-error:
    source: |
      object Main main 1.0.0

      Instantiate task
        set goat: name 'Clover'
        if goat
          debug .name
    output: ''
    error: { phase: compile, code: no-pronoun, line: 6 }
