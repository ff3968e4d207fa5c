format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  promise-runs-after-synchronous-code:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Check promise given n
          debug 'checking ${n}'
          if n > 0
            resolve n * 2
          reject 'not positive'
        promising Check(4)
        then
          debug 'got ${$}'
          resolve $ + 1
        then given next
          debug 'next ${next}'
        then Check(-1)
        then
          debug 'not printed'
        catch given why
          debug 'caught ${why}'
        finally
          debug 'done'
        debug 'end of method'
    output: |
      checking 4
      end of method
      got 8
      next 9
      checking -1
      caught not positive
      done

  promising-all-and-finalized:
    source: |
      object Main main 1.0.0

      Instantiate task
        promising Totals(array 1, 2, 3)
        then
          debug 'total ${$}'
        catch
          debug 'failed'

      Square promise given n
        resolve n * n

      Totals promise given nums
        promising
        all nums | thru Square(it)
        then $ | total
        finalized
    output: |
      total 14

  state-machine:
    source: |
      object Main main 1.0.0

      Instantiate task
        set laps 0
        state 'start'
          debug 'starting'
          goto 'lap', 'warm-up'
        state 'lap' given label
          inc laps
          debug 'lap ${laps} ${label}'
          if laps < 3
            goto 'lap', 'fast'
          else
            goto 'finish'
        state 'finish'
          debug 'finished'
        debug 'machine is scheduled'
    output: |
      machine is scheduled
      starting
      lap 1 warm-up
      lap 2 fast
      lap 3 fast
      finished
