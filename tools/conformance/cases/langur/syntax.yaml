format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  comments-shebang-and-statement-separators:
    source: |
      #!/usr/bin/env langur
      # a whole-line comment
      writeln 1; writeln 2 # trailing
      /* spans
         lines */
      writeln 3 /* inline */ + 4
      val sum = 1 +
          2
      writeln([
          sum,
          5,
      ])
    output: |
      1
      2
      7
      [3, 5]

  write-and-writeln-join-arguments-without-separators:
    source: |
      write "a", 1, null
      write(true)
      writeln()
      writeln [1, "b"], {"k": "v"}
      writeln (2 + 3) * 4
    output: |
      a1nulltrue
      [1, "b"]{"k": "v"}
      20
