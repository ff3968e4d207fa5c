format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  index-visits-the-given-keys:
    source: |
      object Main

      Instantiate task
        set ages: ann 31, bo 27, cy 45
        index ages, (list cy, ann) as age, who, all
          debug '${who} ${age} ${all is ages}'
        index ages, empty
          debug 'never'
        else
          debug 'no keys'
    output: |
      cy 45 true
      ann 31 true
      no keys

  every-takes-any-shape:
    source: |
      object Main

      Instantiate task
        set seen new Map
        seen.set 'k', 'v'
        ply array (array 7), (fields a 1), 'hi', 5, undefined, seen
          every it
            debug '${key}=${it}'
          else
            debug 'nothing'
    output: |
      0=7
      a=1
      0=h
      1=i
      0=5
      nothing
      0=k,v

  each-gives-string-keys-with-integers-first:
    source: |
      object Main

      Instantiate task
        each (fields b 1, '2' 2, a 3, '1' 4)
          debug '${typeof key} ${key}'
    output: |
      string 1
      string 2
      string b
      string a

  ply-and-each-pass-over-undefined:
    source: |
      object Main

      Instantiate task
        ply undefined
          debug 'never'
        else
          debug 'no items'
        each undefined
          debug 'never'
        else
          debug 'no traits'
    output: |
      no items
      no traits

  ply-fixes-its-length-at-the-start:
    source: |
      object Main

      Instantiate task
        set xs array 1, 2
        ply xs
          xs.push it * 10
        debug xs
    output: |
      [ 1, 2, 10, 20 ]

  setting-the-key-name-steers-ply:
    source: |
      object Main

      Instantiate task
        ply (list a, b, c, d) as letter, place
          debug letter
          inc place
        debug place
    output: |
      a
      c
      4

  leaving-iterate-leaves-the-iterator-open:
    source: |
      object Main

      Instantiate task
        set Naturals process
          count 100 .. yield counter
        set source Naturals()
        iterate source
          if it is 2 .. break
        debug source.next().value
    output: |
      3

  iterate-calls-a-process:
    source: |
      object Main

      Instantiate task
        set Pair process
          yield 'x'
          yielding list y, z
        iterate Pair
          debug '${key}${it}'
    output: |
      0x
      1y
      2z

  iterate-over-traits-fails:
    source: |
      object Main

      Instantiate task
        debug 'before'
        iterate fields a 1
          debug it
    output: |
      before
    error: { phase: run, code: type }

  break-leaves-a-switch-and-continue-its-loop:
    source: |
      object Main

      Instantiate task
        count 4
          switch counter
          case 1
            continue
          case 2
            if true .. break
            debug 'never'
          else
            nop
          debug counter
    output: |
      0
      2
      3

  case-values-are-tested-strictly-and-only-when-needed:
    source: |
      object Main

      Instantiate task
        set Say task given v
          debug 'testing ${v}'
          return v
        switch 2
        case Say('2'), Say(2), Say(3)
          debug 'hit'
        else
          debug 'miss'
    output: |
      testing 2
      testing 2
      hit

  countdown-with-a-range-and-a-step:
    source: |
      object Main

      Instantiate task
        countdown 10, 3, -3 as n
          debug n
        debug n
        countdown 2, 2
          debug 'never'
        else
          debug 'empty'
    output: |
      7
      4
      1
      empty

  continue-in-dowhile-goes-to-the-test:
    source: |
      object Main

      Instantiate task
        set n 0
        dowhile n < 3
          inc n
          if n is 2 .. continue
          debug n
    output: |
      1
      3

  elsexists-and-elsunless:
    source: |
      object Main

      Instantiate task
        ply array undefined, 0, 5 as v
          if v > 3
            debug 'big ${trial}'
          elsexists v
            debug 'there ${it}'
          elsunless v
            debug 'absent'
    output: |
      absent
      there 0
      big true

  else-must-be-last:
    source: |
      object Main

      Instantiate task
        if true
          nop
        else
          nop
        elsif true
          nop
    output: ''
    error: { phase: compile, code: misplaced }

  try-needs-a-clause:
    source: |
      object Main

      Instantiate task
        debug 'never'
        try
          nop
    output: ''
    error: { phase: compile, code: missing-clause }

  finally-runs-after-return:
    source: |
      object Main

      Instantiate task
        set F task
          try
            return 'value'
          finally
            debug 'cleaned'
        debug F()
    output: |
      cleaned
      value

  one-line-blocks-nest-and-take-clauses:
    source: |
      object Main

      Instantiate task
        count 3 .. if counter is 1 .. debug 'one'
        if false .. debug 'a'
        else .. debug 'b'
    output: |
      one
      b

  break-in-a-piper-block-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        count 2
          set x (array 1) | thru
            break
    output: ''
    error: { phase: compile, code: misplaced }
