# When an argument runs, and what a function does after an error.

format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  and-works-out-a-value-after-it-is-decided:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ and(#city == "Lima", has_dups(#item)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines: [['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  or-works-out-a-value-after-it-is-decided:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ or(#city == "Oslo", first(#item)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines:
        [
          ['101', Oslo, bolt, '4', '2.50'],
          ['102', Oslo, nut, '10', '0.40'],
          ['104', Pune, gear, '2', '15.00'],
        ]
      printouts: []
      valid: true
    variables: { first: { bolt: 1, nut: 2, gear: 4 } }

  and-holds-back-an-effect:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ and(#city == "Oslo", push("s", #id)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: { s: ['101', '102'] }

  an-error-after-and-is-decided-still-counts:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ and(#id == 1, gt(int(#score), 3)) ]
    files:
      data.csv: |
        id,name,score,ok
        1,Ann,7,true
        2,,,
        3,Bob,3,false
        4,Ann,x,yes
        5,Cy
    result:
      lines: [['1', Ann, '7', 'true']]
      printouts: []
      valid: false
    variables: {}

  a-then-argument-with-a-value-runs-on-every-line:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ not(#city == "Oslo", counter.b()) print.once("x", counter.c()) last(counter.a()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines: [['104', Pune, gear, '2', '15.00']]
      printouts: [x]
      valid: true
    variables: { b: 4, c: 4, a: 4 }

  an-effect-does-nothing-where-a-value-is-wanted:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ @x = push("s", #id) @y = print("hi") @z = stop() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines:
        [
          ['101', Oslo, bolt, '4', '2.50'],
          ['102', Oslo, nut, '10', '0.40'],
          ['103', Lima, bolt, '9', '2.50'],
          ['104', Pune, gear, '2', '15.00'],
        ]
      printouts: []
      valid: true
    variables: { x: null, y: null, z: null }

  nocontrib-makes-every-and-increment-pass-before-an-arrow:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ every.nocontrib(#city, 2) -> push("s", #id) increment.nocontrib(yes(), 2) -> push("t", #id) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines:
        [
          ['101', Oslo, bolt, '4', '2.50'],
          ['102', Oslo, nut, '10', '0.40'],
          ['103', Lima, bolt, '9', '2.50'],
          ['104', Pune, gear, '2', '15.00'],
        ]
      printouts: []
      valid: true
    variables:
      {
        s: ['101', '102', '103', '104'],
        increment: 4,
        t: ['101', '102', '103', '104'],
        increment_increment: 2,
      }

  error-is-never-raised:
    source: |-
      ~ validation-mode: raise ~ $data.csv[1*][ #id.nocontrib == 102 -> error("bad $.headers.id") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines:
        [
          ['101', Oslo, bolt, '4', '2.50'],
          ['103', Lima, bolt, '9', '2.50'],
          ['104', Pune, gear, '2', '15.00'],
        ]
      printouts: [bad 102]
      valid: false
    variables: {}

  or-drops-the-error-of-an-alternative-that-passes:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ or(#id == 101, error("x")) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines:
        [
          ['101', Oslo, bolt, '4', '2.50'],
          ['102', Oslo, nut, '10', '0.40'],
          ['103', Lima, bolt, '9', '2.50'],
          ['104', Pune, gear, '2', '15.00'],
        ]
      printouts: []
      valid: true
    variables: {}

  notnone-reports-and-then-pushes:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ push.notnone("s", #name) ]
    files:
      data.csv: |
        id,name,score,ok
        1,Ann,7,true
        2,,,
        3,Bob,3,false
        4,Ann,x,yes
        5,Cy
    result:
      lines: [['1', Ann, '7', 'true'], ['3', Bob, '3', 'false'], ['4', Ann, x, yes], ['5', Cy]]
      printouts: []
      valid: false
    variables: { s: [Ann, '', Bob, Ann, Cy] }

  sum-gives-its-total-after-an-error:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ @x = sum(#score) ]
    files:
      data.csv: |
        id,name,score,ok
        1,Ann,7,true
        2,,,
        3,Bob,3,false
        4,Ann,x,yes
        5,Cy
    result:
      lines: [['1', Ann, '7', 'true'], ['2', '', '', ''], ['3', Bob, '3', 'false']]
      printouts: []
      valid: false
    variables: { sum: 10, x: 10 }

  match-policy-passes-a-failed-assignment:
    source: |-
      ~ validation-mode: no-print, match ~ $data.csv[1*][ @y = 2 @y.k = 3 ]
    files:
      data.csv: |
        id,name,score,ok
        1,Ann,7,true
        2,,,
        3,Bob,3,false
        4,Ann,x,yes
        5,Cy
    result:
      lines:
        [['1', Ann, '7', 'true'], ['2', '', '', ''], ['3', Bob, '3', 'false'], ['4', Ann, x, yes], ['5', Cy]]
      printouts: []
      valid: false
    variables: { y: 2 }

  match-policy-passes-an-empty-string-in-a-schema:
    source: |-
      ~ validation-mode: no-print, match ~ $data.csv[1*][ line(blank(), string.notnone(#name), wildcard()) ]
    files:
      data.csv: |
        id,name,score,ok
        1,Ann,7,true
        2,,,
        3,Bob,3,false
        4,Ann,x,yes
        5,Cy
    result:
      lines:
        [['1', Ann, '7', 'true'], ['2', '', '', ''], ['3', Bob, '3', 'false'], ['4', Ann, x, yes], ['5', Cy]]
      printouts: []
      valid: false
    variables: {}

  an-empty-cell-is-shorter-than-the-shortest-string:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ string(#name, 5, 1) ]
    files:
      data.csv: |
        id,name,score,ok
        1,Ann,7,true
        2,,,
        3,Bob,3,false
        4,Ann,x,yes
        5,Cy
    result:
      lines: [['1', Ann, '7', 'true'], ['3', Bob, '3', 'false'], ['4', Ann, x, yes], ['5', Cy]]
      printouts: []
      valid: true
    variables: {}

  a-date-stands-for-its-whole-day-in-gt:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ gt(datetime(#dt), date("2024-01-31")) ]
    files:
      data.csv: |
        id,d,dt,ok
        1,2024-02-29,2024-01-31 13:05:09,true
        2,,,
        3,2023-12-01,2024-03-01T00:00:00,0
    result:
      lines: [['3', 2023-12-01, 2024-03-01T00:00:00, '0']]
      printouts: []
      valid: true
    variables: {}

  a-variable-set-to-none-does-not-become-a-stack:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ @s = none() push("s", #id) @n = size("s") @top = pop("s") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines:
        [
          ['101', Oslo, bolt, '4', '2.50'],
          ['102', Oslo, nut, '10', '0.40'],
          ['103', Lima, bolt, '9', '2.50'],
          ['104', Pune, gear, '2', '15.00'],
        ]
      printouts: []
      valid: true
    variables: { s: null, n: 0, top: null }

  stack-wraps-none:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ @s = none() @t = stack("s") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
        104,Pune,gear,2,15.00
    result:
      lines:
        [
          ['101', Oslo, bolt, '4', '2.50'],
          ['102', Oslo, nut, '10', '0.40'],
          ['103', Lima, bolt, '9', '2.50'],
          ['104', Pune, gear, '2', '15.00'],
        ]
      printouts: []
      valid: true
    variables: { s: [null], t: [null] }

  or-does-not-hold-back-an-error-that-is-raised:
    source: |-
      ~ validation-mode: raise ~ $data.csv[1*][ or(integer(#score), yes()) ]
    files:
      data.csv: |
        score
        x
    error: { phase: run, code: invalid, line: 1 }
