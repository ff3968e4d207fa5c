format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  var-without-value-is-null:
    source: |
      var pending
      writeln pending
      writeln pending == null
      var p, q, r
      writeln([p, q, r])
      q = 0
      writeln([p, q, r])
    output: |
      null
      true
      [null, null, null]
      [null, 0, null]

  var-may-change-type:
    source: |
      var slot = 4
      writeln "{{slot:T}}"
      slot = "four"
      writeln "{{slot:T}}"
      slot = [4]
      writeln "{{slot:T}}"
      slot = null
      writeln "{{slot:T}}"
    output: |
      Number
      String
      List
      Null

  val-without-value-is-rejected:
    source: |
      writeln "start"
      val depth
    output: ''
    error: { phase: compile, code: assignment, line: 2 }

  unknown-name-is-a-compile-error-that-catch-cannot-see:
    source: |
      writeln "start"
      writeln nowhere
      catch { writeln "caught" }
    output: ''
    error: { phase: compile, code: unknown-name, line: 2 }

  multi-declaration-cannot-read-its-own-names:
    source: |
      writeln "start"
      val base, twice = 4, base * 2
    output: ''
    error: { phase: compile, code: unknown-name, line: 2 }
