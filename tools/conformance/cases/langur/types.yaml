format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  type-tests-and-type-names:
    source: |
      val samples = [1, "s", true, [1], {1: 1}, 1..2, re/x/, dr/1D/, null]
      for v in samples { write "{{v:T}} " }
      writeln()
      writeln([1 is number, "1" is number, "1" is not number, len is fn, fn{+} is fn, false is bool])
    output: "Number String Boolean List Hash Range Regex Duration Null\ \n[true, false, true, true, true, true]\n"

  conversions:
    source: |
      writeln number("12.50") + 1, " ", number("ff", fmt=16), " ", number("-101", fmt=2)
      writeln string(255, fmt=2), " ", string([1, "a"]) ~ "!", " ", len(string(1.50))
      writeln bool(""), " ", bool([0]), " ", number(3..7)
      number("twelve")
      catch { writeln "not a number" }
    output: |
      13.50 255 -5
      11111111 [1, "a"]! 4
      false true 5
      not a number
