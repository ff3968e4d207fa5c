format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  lone-header-tests-for-a-non-empty-cell:
    source: |-
      $data.csv[1*][ #v ]
    files:
      data.csv: "n,v\n1,true\n2,FALSE\n3,0\n4,\n5,no\n6, False\ \n7,nan\n8,None\n"
    result:
      lines: [['1', 'true'], ['2', 'FALSE'], ['3', '0'], ['5', no], ['6', ' False ']]
      printouts: []
      valid: true
    variables: {}

  header-asbool:
    source: |-
      $data.csv[1*][ #v.asbool ]
    files:
      data.csv: "n,v\n1,true\n2,FALSE\n3,0\n4,\n5,no\n6, False\ \n7,nan\n8,None\n"
    result:
      lines: [['1', 'true'], ['3', '0'], ['5', no], ['8', None]]
      printouts: []
      valid: true
    variables: {}

  csv-quoting-crlf-and-untrimmed-output:
    source: |-
      $data.csv[1*][ push("t", #text) push("n", line_number()) ]
    files:
      data.csv: "id,text\r\n1,\"a, b\"\r\n2,\"say \"\"hi\"\"\"\r\n3,\"two\nlines\"\r\n4,  pad \r\n"
    result:
      lines: [
          ['1', 'a, b'],
          ['2', say "hi"],
          [
            '3',
            two

            lines,
          ],
          ['4', '  pad '],
        ]
      printouts: []
      valid: true
    variables: { t: [
            'a, b',
            say "hi",
            two

            lines,
            pad,
          ], n: [1, 2, 3, 4] }

  count-headers-and-mismatch:
    source: |-
      $data.csv[1*][ @h = count_headers() push("cells", count_headers_in_line()) push("off", mismatch("signed")) mismatch() ]
    files:
      data.csv: |
        id,tag,extra
        1,a
        2,b,x
        3,c,y,z
    result:
      lines: [['1', a], ['3', c, y, z]]
      printouts: []
      valid: true
    variables: { h: 3, cells: [2, 3, 4], off: [-1, 0, 1] }

  header-name-header-index-and-end:
    source: |-
      $data.csv[1*][ @n = header_name(1) @i = header_index("price") @ok = header_name(0, "id") @z = end() @y = end(1) @all = headers_stack() ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { n: city, i: 3, ok: true, z: '2.50', y: '4', all: [id, city, qty, price] }

  reset-headers-takes-names-from-the-current-line:
    source: |-
      $data.csv[1*][ line_number.nocontrib() == 1 -> reset_headers() #bin == "south" ]
    files:
      data.csv: |
        report,v2
        sku,qty,bin
        A1,4,north
        B2,7,south
    result:
      lines: [[B2, '7', south]]
      printouts: []
      valid: true
    variables: {}

  collect-picks-and-orders-columns:
    source: |-
      $data.csv[1*][ collect("qty", 1) #item == "nut" ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['10', Oslo], ['12', Lima]]
      printouts: []
      valid: true
    variables: {}

  replace-changes-the-collected-line:
    source: |-
      $data.csv[2-3][ replace(#city, upper(#city)) @after = #city ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
        105,Lima,nut,12,0.40
    result:
      lines: [['102', OSLO, nut, '10', '0.40'], ['103', LIMA, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { after: LIMA }

  append-adds-a-column:
    source: |-
      $data.csv[0-2][ append("tag", concat(#city, "-", #id), yes()) ]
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
        - [id, city, item, qty, price, tag]
        - ['101', Oslo, bolt, '4', '2.50', Oslo-101]
        - ['102', Oslo, nut, '10', '0.40', Oslo-102]
      printouts: []
      valid: true
    variables: {}

  insert-adds-a-column-at-an-index:
    source: |-
      $data.csv[0-2][ insert(1, "ref", concat("R", #id)) ]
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
        - [id, ref, city, item, qty, price]
        - ['101', R101, Oslo, bolt, '4', '2.50']
        - ['102', R102, Oslo, nut, '10', '0.40']
      printouts: []
      valid: true
    variables: {}
