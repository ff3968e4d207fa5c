format: 1
tier: language
basis: model-labelled

cases:
  null-and-infinity-print-plainly:
    source: |
      object Main

      Instantiate task
        debug null
        debug 0 - Infinity
    output: |
      null
      -Infinity

  process-method-is-a-bareword:
    source: |
      object Main

      Instantiate task
        debug Ones() | collect

      Ones process
        yield 1
    output: |
      [ 1 ]

  inc-of-a-reference-is-compile-error:
    source: |
      reference:
        TOP 1

      object Main

      Instantiate task
        inc TOP
    output: ''
    error: { phase: compile, code: read-only }

  parameter-and-as-name-mask-a-reference:
    source: |
      reference:
        TOP 1

      object Main

      Instantiate task
        Show 2
        Count
        debug TOP

      Show task given TOP
        debug TOP

      Count task
        count 3, 4 as TOP .. debug TOP
    output: |
      2
      3
      1

  local-stays-in-with-and-in-its-case:
    source: |
      object Main

      Instantiate task
        set x 'outer'
        with 1
          local x 'with'
          debug x
        switch 2
        case 1
          local x 'one'
        case 2
          debug x
        else
          nop
    output: |
      with
      outer

  recursive-nested-task-keeps-its-own-it:
    source: |
      object Main

      Instantiate task
        set Walk task given depth
          exists depth
            if it > 0 .. Walk it - 1
            debug it
        Walk 2
    output: |
      0
      1
      2

  continue-moves-on-in-every-index-and-iterate:
    source: |
      object Main

      Instantiate task
        every list a, b
          if key is 0 .. continue
          debug it
        index (list a, b), (array 0, 1)
          if key is 0 .. continue
          debug it
        iterate list a, b
          if it is 'a' .. continue
          debug key
    output: |
      b
      b
      1

  break-on-the-first-item-skips-else:
    source: |
      object Main

      Instantiate task
        ply array 1
          break
        else
          debug 'never'
        debug 'end'
    output: |
      end

  by-block-has-a-and-b:
    source: |
      object Main

      Instantiate task
        debug (array 1, 3, 2) | by
          return b - a
    output: |
      [ 3, 2, 1 ]

  entrait-gives-traits:
    source: |
      object Main

      Instantiate task
        debug (array (array 'a', 1)) | entrait
    output: |
      { a: 1 }

  any-takes-a-string-as-one-needle:
    source: |
      object Main

      Instantiate task
        debug (list tea, jam) | any 'jam'
    output: |
      jam

  highest-gives-the-item-itself:
    source: |
      object Main

      Instantiate task
        set rows array (fields n 2), (fields n 1)
        debug (rows | highest .n) is rows.0
    output: |
      true

  limit-beyond-the-start-gives-all:
    source: |
      object Main

      Instantiate task
        debug (array 1, 2) | limit -3
    output: |
      [ 1, 2 ]

  dollars-and-slashes-are-left-alone:
    source: |
      object Main

      Instantiate task
        if true
          debug '$$' // either/or
    output: |
      $$

  blank-line-after-a-here-document-adds-nothing:
    source: |
      object Main

      Instantiate task
        set text '''
          one

        debug text.length
    output: |
      3

  self-evaluates-the-index-once:
    source: |
      object Main

      Instantiate task
        set xs array 1, 2
        set order array 1, 0
        set xs[order.pop()] self * 10
        debug xs
    output: |
      [ 10, 2 ]

  template-is-one-value:
    source: |
      object Main

      Instantiate task
        set n 'b'
        debug 'a${n}c'.toUpperCase()
    output: |
      ABC

  a-name-may-start-with-a-keyword:
    source: |
      object Main

      Instantiate task
        set settle task; debug($)
        set order 2
        local total order
        settle total
        debug list nullable, 3rd
    output: |
      2
      [ 'nullable', '3rd' ]

  brackets-call-once:
    source: |
      object Main

      Instantiate task
        debug('plain')
        set problem new Error('made')
        debug problem.message
    output: |
      plain
      made

  all-with-no-value-waits-for-what-it-is-passed:
    source: |
      object Main

      Instantiate task
        promising array 1, 2
        all
        then debug($)
        catch
          nop
    output: |
      [ 1, 2 ]

  yield-outside-a-process-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        yield 1
    output: ''
    error: { phase: compile, code: misplaced }

  two-names-on-reduce-are-its-operands:
    source: |
      object Main

      Instantiate task
        debug (array 20, 3, 2) | reduce as left, right
          return left - right
    output: |
      15
