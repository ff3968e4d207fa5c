format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  truthiness:
    source: |
      for v in [0, 0.00, -1, "", "0", [], [0], {:}, null, 1..2, 2..1, re//, re/a/] {
          write if(v: "T"; "F")
      }
      writeln()
    output: |
      FFTFTFTFFTFFT

  logical-operators-yield-booleans:
    source: |
      writeln([3 and "x", 0 or "", null or 7, 1 xor 1, 1 nxor 1, 0 nor 0, 1 nand 1, not "x"])
      writeln false and 1 / 0, " ", true or 1 / 0
    output: |
      [true, false, true, false, true, true, false, false]
      false true

  null-propagating-operators:
    source: |
      writeln([null ==? null, 1 <? null, 1 <? 2, null !=? 3, 6 div? null])
      writeln([true or? null, false and? null, true and? true, not? null, not null])
      writeln null == null
    output: |
      [null, null, true, null, null]
      [null, null, true, null, true]
      true

  equality-is-structural-and-never-converts:
    source: |
      writeln([1 == "1", 0 == false, null == false, "" == null])
      writeln([[1, [2.0]] == [1.0, [2]], {"a": 1, "b": 2} == {"b": 2, "a": 1}, 1..3 == 1..3, 1..3 == [1, 2, 3]])
      writeln(["Zebra" < "apple", "abc" < "abd", "10" < "9", "\uFF5E" < "\U0001F600"])
    output: |
      [false, false, false, false]
      [true, true, true, false]
      [true, true, true, true]

  ordering-different-types-throws:
    source: |
      writeln 1 < 2
      writeln 1 < "2"
    output: |
      true
    error: { phase: run, code: type, line: 2 }
