format: 1
tier: variables
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  args-is-empty-without-arguments:
    source: |
      writeln _args
      val a, b = _args
      writeln([a, b])
    output: |
      []
      [null, null]

  env-is-a-hash-of-strings:
    source: |
      writeln _env is hash
      writeln _env["SHOP_PORT"] ~ "!", " ", _env'SHOP_PORT is string
      writeln([_env'SHOP_NOTE])
      writeln _env["SHOP_UNSET"; "default"], " ", "SHOP_UNSET" of _env
      var mine = _env
      mine'SHOP_PORT = "1"
      writeln _env'SHOP_PORT
    environment: { SHOP_PORT: '8080', SHOP_NOTE: '' }
    output: |
      true
      8080! true
      [""]
      default false
      8080

  rev-and-file-are-strings:
    source: |
      writeln _rev is string, " ", _rev -> RE/^\d+\.\d+\.\d+$/
      writeln _file is string, " ", _file -> RE/\.langur$/
    output: |
      true true
      true true

  system-identifier-cannot-be-assigned:
    source: |
      writeln "start"
      _env["SHOP_PORT"] = "1"
    output: ''
    error: { phase: compile, code: read-only, line: 2 }
