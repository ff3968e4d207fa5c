format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  wrong-argument-count-is-an-error:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ upper(#city, #id) ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: compile, code: arguments, line: 2 }

  notnone-on-a-function-rejects-none:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ length.notnone(#extra) ]
    files:
      data.csv: |
        id,tag,extra
        1,a
        2,b,x
        3,c
        4,d,y
        5,e
    error: { phase: run, code: invalid, line: 2 }

  unknown-logic-mode-is-an-error:
    source: |-
      ~ logic-mode: XOR ~
      $data.csv[1*][ yes() ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: compile, code: mode, line: 1 }

  match-part-is-required:
    source: |-
      $data.csv[*]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  missing-data-file-is-an-error:
    source: |-
      $absent.csv[*][ yes() ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: run, code: file, line: 1 }

  unclosed-call-is-a-syntax-error:
    source: |-
      $data.csv[1*][ not(#city ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }
