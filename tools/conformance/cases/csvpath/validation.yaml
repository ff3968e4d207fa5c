format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  validation-mode-no-fail-stays-valid:
    source: |-
      ~ validation-mode: no-raise, no-print, no-fail ~
      $data.csv[1*][ sum(#qty) ]
    files:
      data.csv: |
        id,qty
        1,3
        2,many
        3,5
    result:
      lines: [['1', '3'], ['3', '5']]
      printouts: []
      valid: true
    variables: { sum: 8 }

  fail-marks-the-file-invalid-and-continues:
    source: |-
      $data.csv[1*][ #item.nocontrib == "gear" -> fail() push("bad", failed()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines:
        - ['101', Oslo, bolt, '4', '2.50']
        - ['102', Oslo, nut, '10', '0.40']
        - ['103', Lima, bolt, '9', '2.50']
        - ['104', Pune, gear, '2', '15.00']
        - ['105', Lima, nut, '12', '0.40']
      printouts: []
      valid: false
    variables: { bad: [false, false, false, true, true] }

  fail-and-stop:
    source: |-
      $data.csv[1*][ @id = #id fail_and_stop(#city == "Lima") yes() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: false
    variables: { id: '103' }

  line-schema-accepts-valid-lines:
    source: |-
      ~ validation-mode: no-raise, no-print, fail ~
      $data.csv[1*][ line(integer(#id), string.notnone(#city), string(#item, 4, 3), integer(#qty, 12, 1), decimal(#price)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines:
        - ['101', Oslo, bolt, '4', '2.50']
        - ['102', Oslo, nut, '10', '0.40']
        - ['103', Lima, bolt, '9', '2.50']
        - ['104', Pune, gear, '2', '15.00']
        - ['105', Lima, nut, '12', '0.40']
      printouts: []
      valid: true
    variables: {}

  line-schema-rejects-bad-cells:
    source: |-
      ~ validation-mode: no-raise, no-print, fail ~
      $data.csv[1*][ line(string.notnone(#sku), integer(#qty), decimal(#price), boolean(#live)) ]
    files:
      data.csv: |
        sku,qty,price,live
        A1,4,2.50,true
        B2,x,1.00,false
        ,3,1.25,true
        C3,2,0.75,maybe
        D4,,9.99,false
    result:
      lines: [[A1, '4', '2.50', 'true'], [D4, '', '9.99', 'false']]
      printouts: []
      valid: false
    variables: {}

  line-schema-must-cover-every-header:
    source: |-
      ~ validation-mode: no-raise, no-print, fail ~
      $data.csv[1*][ line(integer(#id), string(#city)) ]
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
    variables: {}

  line-schema-distinct:
    source: |-
      ~ validation-mode: no-raise, no-print, fail ~
      $data.csv[1*][ line(integer(#id), string.distinct(#city), wildcard()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines:
        - ['101', Oslo, bolt, '4', '2.50']
        - ['103', Lima, bolt, '9', '2.50']
        - ['104', Pune, gear, '2', '15.00']
      printouts: []
      valid: false
    variables: {}

  line-schema-date-and-email:
    source: |-
      ~ validation-mode: no-raise, no-print, fail ~
      $data.csv[1*][ line(date(#day, "%Y-%m-%d"), email(#mail)) ]
    files:
      data.csv: |
        day,mail
        2024-03-01,desk@example.com
        2024-13-01,desk@example.com
        2024-03-02,not-a-mail
    result:
      lines: [[2024-03-01, desk@example.com]]
      printouts: []
      valid: false
    variables: {}

  line-schema-raises-when-asked:
    source: |-
      ~ validation-mode: raise ~
      $data.csv[1*][ line(string(#sku), integer(#qty), decimal(#price), boolean(#live)) ]
    files:
      data.csv: |
        sku,qty,price,live
        A1,4,2.50,true
        B2,x,1.00,false
        ,3,1.25,true
        C3,2,0.75,maybe
        D4,,9.99,false
    error: { phase: run, code: invalid, line: 2 }
