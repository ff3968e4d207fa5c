format: 1
tier: language
basis: model-labelled

cases:
  a-boolean-is-one-or-zero:
    source: |-
      $data.csv[0][
        @i = int(yes())
        @f = float(yes())
      ]
    files:
      data.csv: |
        a
    variables: { i: 1, f: 1 }

  a-date-and-containers-exist-and-are-true:
    source: |-
      $data.csv[0][
        push("s", 1) put("m", "k", 1)
        @d = date("2024-01-02")
        @exists.date = exists(@d) @exists.stack = exists(@s) @exists.dictionary = exists(@m)
        @d.asbool -> @true.date = yes()
        @s.asbool -> @true.stack = yes()
        @m.asbool -> @true.dictionary = yes()
        clear("d") clear("s") clear("m")
      ]
    files:
      data.csv: |
        a
    variables:
      exists: { date: true, stack: true, dictionary: true }
      'true': { date: true, stack: true, dictionary: true }

  equals-compares-printed-forms-that-are-alike-in-truth:
    source: |-
      $data.csv[0][
        push("s", 1) put("m", "k", 1)
        @d = date("2024-01-02")
        @same.bool = equals(yes(), "True") @same.false = equals(no(), "False")
        @same.date = equals(@d, "2024-01-02") @same.stack = equals(@s, "[1]")
        @same.dictionary = equals(@m, "{'k': 1}") @same.none = equals(@unset, "None")
        clear("d") clear("s") clear("m")
      ]
    files:
      data.csv: |
        a
    variables:
      same: { bool: true, 'false': false, date: true, stack: true, dictionary: true, none: false }

  increase-takes-a-float-unless-it-is-zero:
    source: |-
      $data.csv[0][
        @a = -1.5 @a.increase = 0.0
        @b = -1.5 @b.increase = 0.5
      ]
    files:
      data.csv: |
        a
    variables: { a: -1.5, b: 0.5 }
