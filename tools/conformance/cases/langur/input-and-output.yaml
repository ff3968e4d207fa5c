format: 1
tier: language
recordedFrom: Go langur 0.21.0

cases:
  read-lines-from-standard-input:
    basis: model-labelled
    source: |
      val name = read(prompt="name? ")
      val age = read(prompt="age? ", validation=RE/^\d+$/, errmsg="digits only\n", maxattempts=3)
      writeln name, " ", number(age) + 1
    input: |
      Mika
      abc
      42
    output: |
      name? age? digits only
      age? Mika 43

  read-one-line-without-its-newline:
    basis: reference
    source: |
      writeln "[", read(), "]"
    input: "  spaced out\ \n"
    output: |
      [  spaced out ]

  file-functions:
    basis: reference
    source: |
      writeln split(trim(readfile("notes.txt")), delim="\n")
      writefile "out.txt", "a"
      appendfile "out.txt", "b"
      writeln readfile("out.txt"), " ", prop("absent.txt")
      readfile "absent.txt"
      catch { writeln "cannot read" }
    files:
      notes.txt: |
        one
        two
    output: |
      ["one", "two"]
      ab null
      cannot read

  exit-with-success-stops-early:
    basis: reference
    source: |
      writeln "before"
      exit 0
      writeln "after"
    output: |
      before

  exit-with-failure-and-message:
    basis: reference
    source: |
      writeln "before"
      exit 3, msg="giving up"
      writeln "after"
    output: |
      before
    error: {}
