# Edges of single functions.

format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  increment-is-seen-by-the-next-component:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ increment.i(yes(), 2) @seen.onchange = @i_increment ]
    files:
      data.csv: |
        n,k,u
        1,a,https://example.org/a
        2,b,"https://example.org/a"""
        3,a,https://example.org/?q
        4,a,http://example.org/#a#b
        5,b,
        6,a
    result:
      lines: [['2', 'b', 'https://example.org/a"'], ['4', 'a', 'http://example.org/#a#b'], ['6', 'a']]
      printouts: []
      valid: true
    variables: { i: 6, i_increment: 3.0, seen: 3.0 }

  url-refuses-stray-characters-and-none:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ push("ok", url(#u)) @none = url(none()) ]
    files:
      data.csv: |
        n,k,u
        1,a,https://example.org/a
        2,b,"https://example.org/a"""
        3,a,https://example.org/?q
        4,a,http://example.org/#a#b
        5,b,
        6,a
    result:
      lines:
        [
          ['1', 'a', 'https://example.org/a'],
          ['2', 'b', 'https://example.org/a"'],
          ['3', 'a', 'https://example.org/?q'],
          ['4', 'a', 'http://example.org/#a#b'],
          ['5', 'b', ''],
          ['6', 'a'],
        ]
      printouts: []
      valid: true
    variables: { ok: [true, false, false, false, true, false], none: false }

  a-number-that-does-not-fit-its-type-gives-false:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ push("i", integer(#n, 1)) push("d", decimal(#k)) push("b", boolean(#n)) ]
    files:
      data.csv: |
        n,k
        1,2.5
        2,x
    result:
      lines: [['1', '2.5']]
      printouts: []
      valid: false
    variables: { i: [true, false], d: [true, false], b: [true, false] }

  a-value-under-a-header-that-none-names-is-an-error:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ none("k") ]
    files:
      data.csv: |
        n,k
        1,
        2,x
    result:
      lines: [['1', '']]
      printouts: []
      valid: false
    variables: {}

  to-remove-a-column-twice-is-an-error:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ remove(#0, #n) ]
    files:
      data.csv: |
        n,k
        1,a
    result:
      lines: []
      printouts: []
      valid: false
    variables: {}

  last-inside-a-component-runs-on-a-blank-last-line:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ yes() -> last(push("at", line_number())) ]
    files:
      data.csv: "n\n1\n2\n\n"
    result:
      lines: []
      printouts: []
      valid: true
    variables: { at: [3] }

  a-date-may-have-spaces-round-its-slashes:
    source: |-
      ~ validation-mode: no-print ~ $data.csv[1*][ @day = day(date(#d)) ]
    files:
      data.csv: |
        d
        12 / 25 / 2024
    result:
      lines: [['12 / 25 / 2024']]
      printouts: []
      valid: true
    variables: { day: '25' }
