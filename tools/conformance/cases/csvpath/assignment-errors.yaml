format: 1
tier: variables
basis: reference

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
    error: {}

  header-cannot-be-assigned:
    source: |-
      $data.csv[1*][ #city = "Rome" ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  assignment-needs-a-right-side:
    source: |-
      $data.csv[1*][ @a = ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  assignment-needs-the-at-sign:
    source: |-
      $data.csv[1*][ total = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  variable-name-must-be-ascii:
    source: |-
      $data.csv[1*][ @größe = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  bare-word-is-not-a-value:
    source: |-
      $data.csv[1*][ @a = clear ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  single-quotes-do-not-make-a-string:
    source: |-
      $data.csv[1*][ @a = 'clear' ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  assignment-cannot-be-the-condition-of-when-do:
    source: |-
      $data.csv[1*][ @a = #city -> print("set") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  when-do-action-cannot-be-a-lone-variable:
    source: |-
      $data.csv[1*][ yes() -> @a ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  literal-cannot-be-left-of-double-equals:
    source: |-
      $data.csv[1*][ @a = 1 1 == @a ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  no-infix-arithmetic-in-assignment:
    source: |-
      $data.csv[1*][ @a = 1 @b = @a + 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  setting-a-key-on-a-scalar-is-an-error:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ @s = "text" @s.key = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  arithmetic-on-a-text-variable-is-an-error:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ @s = #city @t = add(@s, 1) ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

  setting-a-key-on-a-stack-is-an-error:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ push("s", 1) @s.key = 1 ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    error: {}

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
