format: 1
tier: language
basis: model-labelled

cases:
  bracketed-second-condition-runs-only-if-needed:
    source: |
      and (isdefined x) (eq $x$ 1)
      or true (eq $x$ 1)
    output: |
      false
      true

  second-value-is-always-checked:
    source: |
      and false maybe
    output: ''
    error: { code: type }

  long-numbers-compare-exactly:
    source: |
      eq 12345678901234567890 12345678901234567891 -num
      gt 12345678901234567890 12345678901234567891
      lt (-0.10000000000000000001) (-0.1)
      eq 1e20 100000000000000000000.0 -num
    output: |
      false
      true
      false
      true

  empty-text-is-no-number:
    source: |
      gt () 1
    output: ''
    error: { code: type }

  hexadecimal-is-no-number:
    source: |
      gt 0x1f 1
    output: ''
    error: { code: type }

  dates-compare-as-moments:
    source: |
      eq 2024-01-31T01:00+01:00 2024-01-31 -date
      lt 2024-01-31T08:00 (2024-01-31 07:59:59) -date
    output: |
      true
      true

  impossible-date-is-an-error:
    source: |
      gt 2023-02-29 2023-01-01 -date
    output: ''
    error: { code: type }

  guids-compare-in-any-form:
    source: |
      eq 0f8fad5b-d9cb-469f-a165-70867728950e ({0F8FAD5BD9CB469FA16570867728950E}) -guid
    output: |
      true

  eq-takes-one-mode:
    source: |
      eq 1 1 -num -date
    output: ''
    error: { code: arguments }

  maps-with-other-names-are-unequal:
    source: |
      eq {a: 1} {b: 1}
      eq {a: 1} {a: 1 b: 2}
      eq {} []
    output: |
      false
      false
      false

  range-counts-down-with-a-negative-step:
    source: |
      range 3 1
      range 3 (-1) -i (-2)
    output: |
      [ ]
      [ 3 1 -1 ]

  range-step-cannot-be-zero:
    source: |
      range 1 2 -i 0
    output: ''
    error: { code: arguments }

  filter-splits-text:
    source: |
      filter (ant Ant plant) ant
    output: |
      [ ant plant ]

  random-stays-below-its-maximum:
    source: |
      random -min 7 -max 8
      random -options [[only]]
    output: |
      7
      [ only ]

  exit-ends-the-program:
    source: |
      sub stop (exit 4)
      echo a
      stop
      echo b
    status: 4
    output: |
      a

  help-explains-a-subscript:
    source: |
      sub go (
          param place -numbered 1
          param by -named by -optional
      )
      help GO
    output: |
      usage: go <place> [-by <value>]

  bind-is-refused:
    source: |
      bind tools.dll
    output: ''
    error: { code: unsupported }
