format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  promising-block-resolves-by-itself-but-a-promise-does-not:
    source: |
      object Main

      Instantiate task
        set Never promise
          nop
        promising
          debug 'first'
        then
          debug 'second'
        catch
          nop
        promising Never()
        then
          debug 'never'
        catch
          debug 'never'
    output: |
      first
      second
    via: command

  throw-in-a-promise-rejects-it:
    source: |
      object Main

      Instantiate task
        set Bad promise
          throw new Error 'boom'
        promising Bad()
        catch
          debug $message
          resolve 'recovered'
        then
          debug $
        finally
          debug 'done'
    output: |
      boom
      recovered
      done

  unhandled-rejection-fails:
    source: |
      object Main

      Instantiate task
        promising
          reject 'lost'
        finally
          debug 'cleaned'
    output: |
      cleaned
    error: { phase: run, code: uncaught }

  any-takes-the-first-to-resolve:
    source: |
      object Main

      Instantiate task
        set P promise given v
          if v .. resolve v
          reject 'no'
        promising
        any array P(0), P(2), P(3)
        then
          debug $
        catch
          debug 'none'
    output: |
      2

  resolved-and-rejected-settle-the-outer-promise:
    source: |
      object Main

      Instantiate task
        set Outer promise given v
          promising
            if v .. resolve v
            reject 'bad'
          resolved $ * 2
          rejected 'wrapped ${$}'
        ply array 4, 0
          promising Outer(it)
          then
            debug 'ok ${$}'
          catch
            debug $
    output: |
      ok 8
      wrapped bad

  two-chains-interleave:
    source: |
      object Main

      Instantiate task
        ply (list a, b) as name
          local own name
          promising own
          then debug('${$}1')
          then
            debug '${own}2'
          finally
            debug '${own}3'
        promising
        all array 1, 2
        then
          debug 'all'
        catch
          nop
    output: |
      a1
      b1
      a2
      b2
      all
      a3
      b3

  then-makes-a-callback-to-a-state:
    source: |
      object Main

      Instantiate task
        state 'start'
          set resume !then 'later', 'bound'
          resume 'passed'
          debug 'after'
        state 'later' given a, b
          debug '${a} ${b}'
    output: |
      bound passed
      after

  goto-an-unknown-state-fails:
    source: |
      object Main

      Instantiate task
        state 'start'
          debug 'started'
          goto 'nowhere'
    output: |
      started
    error: { phase: run, code: unknown-state }

  duplicate-state-is-compile-error:
    source: |
      object Main

      Instantiate task
        debug 'never'
        state 'a'
          nop
        state 'a'
          nop
    output: ''
    error: { phase: compile, code: already-declared }

  promising-must-end-in-a-handler:
    source: |
      object Main

      Instantiate task
        debug 'never'
        promising 1
        then
          nop
    output: ''
    error: { phase: compile, code: missing-clause }

  timers-keep-the-program-alive:
    source: |
      object Main

      Instantiate task
        set Wait promise given ms
          set Done task
            resolve ms
          ~setTimeout Done, ms
        promising Wait(5)
        then
          debug 'waited ${$}'
        catch
          nop
    output: |
      waited 5
