format: 1
tier: language
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  concat-substring-alter-strip:
    source: |-
      $data.csv[1*][ push("c", concat(#code, "/", 5)) push("s", substring(#title, 4)) push("a", alter(#title, "e", "E")) @pad = "  x " @t = strip(@pad) ]
    files:
      data.csv: "code,title\nAB-12,red fox\nab-7,  Grey Owl\ \nXY-300,\"newt, small\"\n"
    result:
      lines: [[AB-12, red fox], [ab-7, '  Grey Owl '], [XY-300, 'newt, small']]
      printouts: []
      valid: true
    variables:
      {
        c: [AB-12/5, ab-7/5, XY-300/5],
        s: [red, Grey, newt],
        a: [rEd fox, GrEy Owl, 'nEwt, small'],
        pad: '  x ',
        t: x,
      }

  starts-with-ends-with-contains-find:
    source: |-
      $data.csv[1*][ push("s", starts_with(#code, "AB")) push("e", ends_with(#title, "Owl")) push("c", contains(#title, ",")) push("f", find(#title, "e")) ]
    files:
      data.csv: "code,title\nAB-12,red fox\nab-7,  Grey Owl\ \nXY-300,\"newt, small\"\n"
    result:
      lines: [[AB-12, red fox], [ab-7, '  Grey Owl '], [XY-300, 'newt, small']]
      printouts: []
      valid: true
    variables: { s: [true, false, false], e: [false, true, false], c: [false, false, true], f: [1, 2, 1] }

  regex-searches-and-returns-a-group:
    source: |-
      $data.csv[1*][ regex(/^[A-Z]+-/, #code) push("num", regex(/-(\d+)/, #code, 1)) ]
    files:
      data.csv: "code,title\nAB-12,red fox\nab-7,  Grey Owl\ \nXY-300,\"newt, small\"\n"
    result:
      lines: [[AB-12, red fox], [XY-300, 'newt, small']]
      printouts: []
      valid: true
    variables: { num: ['12', '7', '300'] }

  exact-needs-the-whole-cell:
    source: |-
      $data.csv[1*][ exact(/[A-Z]{2}-\d{2}/, #code) ]
    files:
      data.csv: "code,title\nAB-12,red fox\nab-7,  Grey Owl\ \nXY-300,\"newt, small\"\n"
    result:
      lines: [[AB-12, red fox]]
      printouts: []
      valid: true
    variables: {}

  format-uses-python-format-specs:
    source: |-
      $data.csv[1*][ @a = format(float(#price), ".3f") @b = format(1234567, ",") @c = format(int(#qty), "03d") ]
    files:
      data.csv: |
        id,city,qty,price
        101,Oslo,4,2.50
    result:
      lines: [['101', Oslo, '4', '2.50']]
      printouts: []
      valid: true
    variables: { a: '2.500', b: '1,234,567', c: '004' }
