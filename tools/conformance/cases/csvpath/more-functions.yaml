format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  round-and-mod-follow-python:
    source: |-
      $data.csv[1][ push("s", round(2.5, 0), round(2.675), round(1234.5, -2), mod(-7, 3), mod(7, -3), minus(3), divide(1, 0)) print("$.variables.s") clear("s") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: ['[2.0, 2.67, 1200.0, 2.0, -2.0, -3.0, nan]']
      valid: true
    variables: {}

  floats-print-as-in-python:
    source: |-
      $data.csv[1][ push("s", 1.0e16, 0.00001, 1.5e3, .5, 5.) print("$.variables.s") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: ['[1e+16, 1e-05, 1500.0, 0.5, 5.0]']
      valid: true
    variables: { s: [10000000000000000, 0.00001, 1500, 0.5, 5] }

  ints-have-no-upper-bound:
    source: |-
      $data.csv[1][ @n = int("12345678901234567890123") print("$.variables.n") clear(@n) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: ['12345678901234567890123']
      valid: true
    variables: {}

  format-pads-groups-and-rounds:
    source: |-
      $data.csv[1][ push("s", format(0.256, ".1%"), format(255, "#x"), format(2.5, ".0f"), format(12345.678, "e"), format(123456789.0, "g"), format(1234, "08,"), format(-5, "=+6"), format("ab", "*^7")) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { s: [25.6%, '0xff', '2', '1.234568e+04', '1.23457e+08', '0,001,234', '-    5', '**ab***'] }

  interpolate-fills-braces:
    source: |-
      $data.csv[1][ @a = interpolate(4, "n={:03d}{{}}") @b = interpolate("a", "{0}{0!r}") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: 'n=004{}', b: a'a' }

  caps-raises-the-first-or-every-word:
    source: |-
      $data.csv[1][ @a = caps("ab cd") @b = caps("ab cd", yes()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: Ab cd, b: Ab Cd }

  length-and-substring-count-code-points:
    source: |-
      $data.csv[1][ @n = length("😀a") @s = substring("😀ab", 2) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { n: 2, s: 😀a }

  min-length-and-max-length-include-the-limit:
    source: |-
      $data.csv[1*][ min_length(#item, 4) max_length(#item, 4) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  regex-takes-python-syntax:
    source: |-
      $data.csv[1][ push("s", regex(/(?P<a>\d)(\d)/, #id, 2), regex(/[\w\-]+\Z/, #item), regex(/x{,2}l/, #city), regex(/\w+/, "éa b"), regex(/(z)?O/, #city, 1)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { s: ['0', bolt, l, éa, null] }

  regex-tests-every-header:
    source: |-
      $data.csv[1*][ regex(headers(), /^[a-z]+$/) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  intervals-take-their-ends-in-either-order:
    source: |-
      $data.csv[1*][ push("s", inside(#qty, 10, 4), from_to(#qty, 10, 4), beyond(#qty, 9, 5)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: { s: [false, true, true, false, true, true, true, true, false] }

  nothing-is-in-order-with-none:
    source: |-
      $data.csv[1*][ or(gt(#nope, 1), lte(#nope, 1), between(#nope, 1, 2)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: []
      printouts: []
      valid: true
    variables: {}

  dates-are-read-in-the-usual-spellings:
    source: |-
      $data.csv[1][ push("s", date("20240301"), date("12/31/2024"), date("Tuesday, March 5th, 2024"), date("05-Mar-24"), datetime("2024-03-01 3:04 PM"), datetime("2024-03-01T10:00:00+05:30")) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables:
      { s: [2024-03-01, 2024-12-31, 2024-03-05, 2024-03-05, 2024-03-01T15:04:00, 2024-03-01T10:00:00+05:30] }

  dates-print-as-in-python:
    source: |-
      $data.csv[1][ @d = date("2024-01-02") push("s", datetime("2024-01-02 03:04:05")) print("$.variables.d $.variables.s") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: ['2024-01-02 [datetime.datetime(2024, 1, 2, 3, 4, 5)]']
      valid: true
    variables: { d: 2024-01-02, s: [2024-01-02T03:04:05] }

  roll-keeps-within-the-month:
    source: |-
      $data.csv[1*][ push("s", roll(date(#d), 1, "year"), roll(date(#d), -3, "months"), roll(datetime(#dt), 36, "hours")) ]
    files:
      data.csv: |
        d,dt,u
        2024-02-29,2024-01-31 13:05:09,5 March 2023
        2023-12-01,2024-03-01T00:00:00,"Mar 7, 2021"
    result:
      lines:
        [[2024-02-29, 2024-01-31 13:05:09, 5 March 2023], [2023-12-01, 2024-03-01T00:00:00, 'Mar 7, 2021']]
      printouts: []
      valid: true
    variables:
      {
        s:
          [
            2025-02-28,
            2023-11-29,
            2024-02-02T01:05:09+00:00,
            2024-12-01,
            2023-09-01,
            2024-03-02T12:00:00+00:00,
          ],
      }

  date-parts-are-text:
    source: |-
      $data.csv[1*][ push("s", year(#d), month(#d), day(#u), format_date(#d, "%A %d %B %Y, day %j")) ]
    files:
      data.csv: |
        d,dt,u
        2024-02-29,2024-01-31 13:05:09,5 March 2023
        2023-12-01,2024-03-01T00:00:00,"Mar 7, 2021"
    result:
      lines:
        [[2024-02-29, 2024-01-31 13:05:09, 5 March 2023], [2023-12-01, 2024-03-01T00:00:00, 'Mar 7, 2021']]
      printouts: []
      valid: true
    variables:
      {
        s:
          [
            '2024',
            '02',
            '05',
            'Thursday 29 February 2024, day 060',
            '2023',
            '12',
            '07',
            'Friday 01 December 2023, day 335',
          ],
      }

  counts-never-match-by-themselves:
    source: |-
      $data.csv[1*][ or(count_lines(), line_number(), total_lines()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: []
      printouts: []
      valid: true
    variables: {}

  count-matches-takes-in-a-confirmed-line:
    source: |-
      $data.csv[1*][ #city == "Oslo" print.onmatch("$.csvpath.count_matches") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40']]
      printouts: ['1', '2']
      valid: true
    variables: {}

  firstmatch-waits-for-the-other-components:
    source: |-
      $data.csv[1*][ firstmatch.nocontrib() -> @f = #id #item == "nut" ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: { f: '102' }

  firstline-is-line-zero:
    source: |-
      $data.csv[*][ firstline() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [[id, city, item, qty, price]]
      printouts: []
      valid: true
    variables: {}

  firstscan-runs-its-argument:
    source: |-
      $data.csv[1*][ firstscan(push("s", #id)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { s: ['101'] }

  and-and-or-stop-early:
    source: |-
      $data.csv[1*][ or(gt(#qty, 9), push("a", #id)) and(gt(#qty, 9), push("b", #id)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: { a: ['101', '103'], b: ['102'] }

  or-drops-errors-when-an-alternative-matches:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ or(line(integer(#id)), line(integer(#id), wildcard())) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  or-keeps-errors-when-none-matches:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ or(integer(#city), #id == 101) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: false
    variables: {}

  skip-once:
    source: |-
      $data.csv[1*][ skip.once(#city == "Oslo") yes() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables: {}

  empty-stack-names-the-empty-cells:
    source: |-
      $data.csv[1*][ push("s", empty_stack(), empty_stack(#a, #c)) ]
    files:
      data.csv: |
        a,b,c
        1,,x
        ,2
        none,0,
        5,-3.5,true,extra
    result:
      lines: [['1', '', x], ['', '2'], [none, '0', ''], ['5', '-3.5', 'true', extra]]
      printouts: []
      valid: true
    variables: { s: [[b], [], [a, c], [a, c], [a, c], [a, c], [], []] }

  header-names-match-reports-in-four-stacks:
    source: |-
      $data.csv[1*][ header_names_match.h("id|item|city|qty|zz") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: []
      printouts: []
      valid: true
    variables:
      { h_present: [id, qty], h_unmatched: [zz, price], h_misordered: [item, city], h_duplicated: [] }

  headers-tests-for-a-name-or-number:
    source: |-
      $data.csv[1][ push("s", headers("id"), headers(7), headers("zz"), headers_stack()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { s: [true, false, false, [id, city, item, qty, price]] }

  remove-drops-columns:
    source: |-
      $data.csv[1*][ remove(#city, #qty) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', bolt, '2.50'], ['102', nut, '0.40'], ['103', bolt, '2.50']]
      printouts: []
      valid: true
    variables: {}

  rename-gives-a-header-a-new-name:
    source: |-
      $data.csv[1][ rename(#city, "town") @a = #town ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: Oslo }

  replace-may-store-a-number:
    source: |-
      $data.csv[1*][ replace(#qty, int(#qty)) @a = #qty ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, 4, '2.50'], ['102', Oslo, nut, 10, '0.40'], ['103', Lima, bolt, 9, '2.50']]
      printouts: []
      valid: true
    variables: { a: 9 }

  datatype-names-the-first-type-that-fits:
    source: |-
      $data.csv[1][ @u = "https://example.com/a" push("s", datatype(#qty), datatype(#price), datatype(#city), datatype(@u)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { u: https://example.com/a, s: [integer, decimal, string, url] }

  wildcard-spans-a-count-or-reaches-a-header:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ line(integer(#id), wildcard(2), integer(#qty), decimal.strict(#price)) line(blank(), wildcard(), decimal(#price, 2, 0)) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: false
    variables: {}

  line-wants-headers-in-order:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ line(integer(#id), string(#item), wildcard()) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: []
      printouts: []
      valid: false
    variables: {}

  string-too-long-alone-is-no-error:
    source: |-
      $data.csv[1*][ string(#item, 3) ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['102', Oslo, nut, '10', '0.40']]
      printouts: []
      valid: true
    variables: {}

  xpath-gives-the-first-text:
    source: |-
      $data.csv[1][ @a = xpath("<a><b x='1'>t</b></a>", "//b") @b = xpath("<a><b x='1'>t</b></a>", "b/@x") @c = xpath("<a/>", "//z") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['101', Oslo, bolt, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: t, b: '1', c: null }

  fingerprints-are-sha-256:
    source: |-
      $data.csv[1*][ @f = fingerprint(#id) line_fingerprint() last() -> store_line_fingerprint() last() -> print("$.metadata.by_line_fingerprint") ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines: [['103', Lima, bolt, '9', '2.50']]
      printouts: [96acd47ac64bf2a035533ad0a32f0196bb0b7204618671615262627df376ac6d]
      valid: true
    variables: { f: 454f63ac30c8322997ef025edff6abd23e0dbe7b8a3d5126a894e4a168c1b59b }

  vote-stack-and-do-when-stack:
    source: |-
      $data.csv[1*][ #id.nocontrib == 101 -> yes() push("w", do_when_stack()) push("v", vote_stack()) yes() ]
    files:
      data.csv: |
        id,city,item,qty,price
        101,Oslo,bolt,4,2.50
        102,Oslo,nut,10,0.40
        103,Lima,bolt,9,2.50
    result:
      lines:
        [['101', Oslo, bolt, '4', '2.50'], ['102', Oslo, nut, '10', '0.40'], ['103', Lima, bolt, '9', '2.50']]
      printouts: []
      valid: true
    variables:
      {
        w: [[true], [false], [false]],
        v: [[true, true, true, null], [true, true, true, null], [true, true, true, null]],
      }
