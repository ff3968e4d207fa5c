# One case for each rule of CsvPath's own page on variables, in the page's order.
format: 1
tier: variables
basis: model-labelled

cases:
  variable-starts-with-an-at-sign:
    source: |
      $data.csv[1*][ last = #port ]
    files: &ports
      data.csv: |
        port,depth
        Oslo,8
        Oslo,0
        Cork,5
    error: { phase: parse }

  single-equals-sets-and-always-matches:
    source: |
      $data.csv[1*][ @last = #port ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0'], [Cork, '5']] }
    variables: { last: Cork }

  double-equals-tests-on-the-left:
    source: |
      $data.csv[1*][ @home = "Cork" @home == #port ]
    files: *ports
    result: { lines: [[Cork, '5']] }
    variables: { home: Cork }

  double-equals-tests-on-the-right:
    source: |
      $data.csv[1*][ @home = "Cork" #port == @home ]
    files: *ports
    result: { lines: [[Cork, '5']] }
    variables: { home: Cork }

  tracking-value-is-a-key-of-the-variable:
    source: |
      $data.csv[1*][ @seen.port = #port @seen.depth = #depth ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0'], [Cork, '5']] }
    variables: { seen: { port: Cork, depth: '5' } }

  tracking-value-can-be-read:
    source: |
      $data.csv[1*][ @seen.port = #port @seen.port == "Oslo" ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0']] }
    variables: { seen: { port: Cork } }

  tracking-value-is-never-a-predefined-qualifier:
    source: |
      $data.csv[1*][ @last.onmatch = #port ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0'], [Cork, '5']] }
    variables: { last: Cork }

  order-of-qualifiers-does-not-matter:
    source: |
      $data.csv[1*][ @one.port.onmatch = #port @two.onmatch.port = #port #depth == "8" ]
    files: *ports
    result: { lines: [[Oslo, '8']] }
    variables: { one: { port: Oslo }, two: { port: Oslo } }

  variable-alone-tests-existence:
    source: |
      $data.csv[1*][ #port == "Cork" -> @home = #port @home ]
    files: *ports
    result: { lines: [[Cork, '5']] }
    variables: { home: Cork }

  exists-tests-a-variable:
    source: |
      $data.csv[1*][ @home = "Cork" exists(@home) not(exists(@away)) ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0'], [Cork, '5']] }
    variables: { home: Cork }

  variable-is-the-condition-of-when-do:
    source: |
      $data.csv[1*][ @home = "Cork" @home -> @last = #port ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0'], [Cork, '5']] }
    variables: { home: Cork, last: Cork }

  onmatch-sets-only-where-the-line-matches:
    source: |
      $data.csv[1*][ @last.onmatch = #depth #port == "Oslo" ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0']] }
    variables: { last: '0' }

  onchange-matches-only-where-the-value-changes:
    source: |
      $data.csv[1*][ @last.onchange = #port ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Cork, '5']] }
    variables: { last: Cork }

  asbool-tests-the-truth-of-the-value:
    source: |
      $data.csv[1*][ @depth = int(#depth) @depth.asbool ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Cork, '5']] }
    variables: { depth: 5 }

  without-asbool-a-false-value-still-exists:
    source: |
      $data.csv[1*][ @depth = int(#depth) @depth ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0'], [Cork, '5']] }
    variables: { depth: 5 }

  equality-test-cannot-be-assigned:
    source: |
      $data.csv[1*][ @same = #port == #depth ]
    files: *ports
    error: { phase: parse }

  equals-function-can-be-assigned:
    source: |
      $data.csv[1*][ @home = equals(#port, "Cork") ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0'], [Cork, '5']] }
    variables: { home: true }

  assignment-is-seen-later-on-its-line:
    source: |
      $data.csv[1*][ @here = #port @copy = @here @copy == "Cork" ]
    files: *ports
    result: { lines: [[Cork, '5']] }
    variables: { here: Cork, copy: Cork }

  onmatch-never-sets-where-nothing-matches:
    source: |
      $data.csv[1*][ @last.onmatch = #port no() ]
    files: *ports
    result: { lines: [] }
    variables: {}

  without-onmatch-a-variable-is-always-set:
    source: |
      $data.csv[1*][ @last = #port no() ]
    files: *ports
    result: { lines: [] }
    variables: { last: Cork }

  test-of-a-variable-may-be-an-argument:
    source: |
      $data.csv[1*][ @here = #port @calls = count(@here == "Oslo") #port == "Oslo" ]
    files: *ports
    result: { lines: [[Oslo, '8'], [Oslo, '0']] }
    variables: { here: Cork, calls: 1 }
