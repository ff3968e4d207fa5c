format: 1
tier: variables
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  assigning-an-equality-is-a-syntax-error:
    source: |-
      $data.csv[1*][ @x = #sent @y = #got @same = @x == @y ]
    files:
      data.csv: |
        n,sent,got
        1,5,5
        2,5,5.0
        3,ab,AB
        4, x ,x
        5,,
    error: { phase: parse, code: syntax, line: 1 }

  header-cannot-be-assigned:
    source: |-
      $data.csv[1*][ #city = "Rome" ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  assignment-needs-a-right-side:
    source: |-
      $data.csv[1*][ @a = ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  assignment-needs-the-at-sign:
    source: |-
      $data.csv[1*][ total = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  variable-name-must-be-ascii:
    source: |-
      $data.csv[1*][ @größe = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  bare-word-is-not-a-value:
    source: |-
      $data.csv[1*][ @a = clear ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  single-quotes-do-not-make-a-string:
    source: |-
      $data.csv[1*][ @a = 'clear' ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  assignment-cannot-be-the-condition-of-when-do:
    source: |-
      $data.csv[1*][ @a = #city -> print("set") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  when-do-action-cannot-be-a-lone-variable:
    source: |-
      $data.csv[1*][ yes() -> @a ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  literal-cannot-be-left-of-double-equals:
    source: |-
      $data.csv[1*][ @a = 1 1 == @a ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  no-infix-arithmetic-in-assignment:
    source: |-
      $data.csv[1*][ @a = 1 @b = @a + 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: parse, code: syntax, line: 1 }

  setting-a-key-on-a-scalar-is-an-error:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ @s = "text" @s.key = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: run, code: type, line: 2 }

  arithmetic-on-a-text-variable-is-an-error:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ @s = #city @t = add(@s, 1) ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: run, code: type, line: 2 }

  setting-a-key-on-a-stack-is-an-error:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ push("s", 1) @s.key = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: { phase: run, code: type, line: 2 }

  assignment-error-without-raise-fails-the-line-and-continues:
    source: |-
      ~ validation-mode: no-raise, no-print, fail ~
      $data.csv[1*][ @s = "text" @s.key = 1 @id = #id ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: []
      printouts: []
      valid: false
    variables: { s: text, id: '105' }
