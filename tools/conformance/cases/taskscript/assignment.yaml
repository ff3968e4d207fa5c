format: 1
tier: variables
basis: reference
recordedFrom: SAI 0.2.8

cases:
  set-with-logical-default-and-bit-operators:
    source: |
      object Main main 1.0.0

      Instantiate task
        set a undefined
        set a default 0
        set a ? 9
        debug a
        set a or 'filled'
        debug a
        set a and 'both'
        debug a
        set a not
        debug a
        set b null
        set b default 'unused'
        debug '${b}'
        set bits 12
        set bits andb 10
        set bits orb 1
        set bits << 2
        set bits xorb 7
        debug bits
    output: |
      0
      filled
      both
      false
      null
      35

  set-minus-value-is-compile-error:
    source: |
      object Main main 1.0.0

      Instantiate task
        set n 10
        set n - 3
    output: ''
    error: { phase: compile, code: ambiguous-minus, line: 5 }

  operator-set-does-not-declare:
    source: |
      object Main main 1.0.0

      Instantiate task
        set fresh + 1
    output: ''
    error: { phase: compile, code: unknown-name, line: 4 }

  set-with-piper-rebinds-the-variable:
    source: |
      object Main main 1.0.0

      Instantiate task
        set nums array 3, 1, 2
        set alias nums
        set nums | by it | thru it * 2
        debug nums.join(' ')
        debug alias.join(' ')
    output: |
      2 4 6
      3 1 2

  multiple-targets-take-list-elements:
    source: |
      object Main main 1.0.0

      instance: kept 0

      Instantiate task
        set a, b, c to array 1, 2
        debug '${a} ${b} ${c}'
        set a, b to array b, a, 99
        debug '${a} ${b}'
        set box blank
        set kept, box.x, @extra to 'xyz'
        debug '${@kept} ${box.x} ${@extra}'
        set a, b + 10
        debug '${a} ${b}'
    output: |
      1 2 undefined
      2 1
      x y z
      12 11

  set-block-assigns-in-order-and-swap-exchanges:
    source: |
      object Main main 1.0.0

      Instantiate task
        set
          left 1
          right to left + 1
          left + 10
        debug '${left} ${right}'
        swap left right
        debug '${left} ${right}'
        set pair array 'a', 'b'
        swap pair[0] pair[1]
        debug pair.join('')
    output: |
      11 2
      2 11
      ba

  assignment-shares-collections-and-copy-is-shallow:
    source: |
      object Main main 1.0.0

      Instantiate task
        set first: size 1, tags list a
        set alias first
        set twin copy first
        set alias.size 2
        alias.tags.push 'b'
        debug '${first.size} ${twin.size} ${twin.tags.length}'
    output: |
      2 1 2

  initialized-assigns-only-when-undefined:
    source: |
      object Main main 1.0.0

      Instantiate task
        set cache blank
        debug cache.x default 1
        debug cache.x
        debug cache.x initialized 2
        debug cache.x initialized 3
        debug cache.x
    output: |
      1
      undefined
      2
      2
      2
