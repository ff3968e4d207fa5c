format: 1
tier: variables
basis: reference
recordedFrom: SAI 0.2.8

cases:
  set-creates-method-variable:
    source: |
      object Main main 1.0.0

      Instantiate task
        set apples 4
        set pears to 6
        local plums 9
        debug apples + pears + plums
        set apples 'none left'
        debug apples
    output: |
      19
      none left

  set-in-untaken-branch-still-declares:
    source: |
      object Main main 1.0.0

      Instantiate task
        if false
          set ghost 1
        debug ghost
        if true
          count 1
            set deep 'visible'
        debug deep
    output: |
      undefined
      visible

  never-set-bareword-is-compile-error:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 'not printed'
        debug phantom
    output: ''
    error: { phase: compile, code: unknown-name, line: 5 }

  never-set-bareword-in-uncalled-method-is-compile-error:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 'not printed'

      Unused task
        if false
          debug 'value is ${phantom}'
    output: ''
    error: { phase: compile, code: unknown-name, line: 8 }

  method-variable-invisible-in-called-method:
    source: |
      object Main main 1.0.0

      Instantiate task
        set secret 'walnut'
        debug secret
        @Peek

      Peek task
        debug secret
    output: ''
    error: { phase: compile, code: unknown-name, line: 9 }

  names-are-case-sensitive-and-may-start-with-keywords:
    source: |
      object Main main 1.0.0

      Instantiate task
        set total 1
        set Total 2
        set total_2 3
        set _total 4
        set items 5
        set keyring 6
        set summer 7
        set selfish 8
        set counters 9
        set settle 10
        debug '${total} ${Total} ${total_2} ${_total} ${items} ${keyring} ${summer} ${selfish} ${counters} ${settle}'
    output: |
      1 2 3 4 5 6 7 8 9 10

  javascript-words-are-ordinary-variable-names:
    source: |
      object Main main 1.0.0

      Instantiate task
        set class 'a'
        set function 'b'
        set var 'c'
        set arguments 'd'
        set p 'e'
        set this 'f'
        set console 'g'
        debug class + function + var + arguments + p + this + console
    output: |
      abcdefg

  closures-keep-their-own-method-call:
    source: |
      object Main main 1.0.0

      Instantiate task
        set a Ticker(10)
        set b Ticker(500)
        debug a()
        debug a()
        debug b()
        debug a()

      Ticker task given start
        set n start
        return task
          inc n
          return n
    output: |
      11
      12
      501
      13

  nested-task-parameters-mask-method-variables:
    source: |
      object Main main 1.0.0

      Instantiate task
        set a 'outer a'
        set b 'outer b'
        set Show task given a, b
          set a + '!'
          set b + '?'
          debug '${a} ${b}'
        Show 'x', 'y'
        debug '${a}, ${b}'
    output: |
      x! y?
      outer a, outer b

  recursive-nested-task-shares-set-but-not-local:
    source: |
      object Main main 1.0.0

      Instantiate task
        set WithSet task given n
          set kept n
          if n > 1
            WithSet n - 1
          return kept
        set WithLocal task given n
          local held n
          if n > 1
            WithLocal n - 1
          return held
        debug WithSet(4)
        debug WithLocal(4)
    output: |
      1
      4

  recursive-method-with-local:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug Triangle(10)
        debug Power(2, 10)

      Triangle task given n
        local acc n
        if n > 1
          set acc + Triangle(n-1)
        return acc

      Power task given base, n
        local result 1
        if n > 0
          set result * base * Power(base, n-1)
        return result
    output: |
      55
      1024

  process-variables-are-per-iterator-for-methods-only:
    source: |
      object Main main 1.0.0

      Instantiate task
        set a @Steps()
        set b @Steps()
        debug '${a.next().value} ${a.next().value} ${b.next().value}'
        set Nested process
          set m 0
          while true
            inc m
            yield m
        set c Nested()
        set d Nested()
        debug '${c.next().value} ${c.next().value} ${d.next().value} ${c.next().value}'

      Steps process
        set n 0
        while true
          inc n
          yield n
    output: |
      1 2 1
      1 2 1 2

  getter-and-promise-have-own-method-scope:
    source: |
      object Main main 1.0.0

      area get
        set side 7
        return side * side

      Instantiate task
        set side 2
        debug area
        promising Later()
        then
          debug '${$} ${side}'
        catch
          debug 'failed'

      Later promise
        set side 30
        resolve side
    output: |
      49
      30 2
