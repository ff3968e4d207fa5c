format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  string-quotes-and-escapes:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 'single "inside"'
        debug "double 'inside'"
        debug 'it\'s a\ttab'
        debug 'line\nbreak \\ \u00e9 \x41 ^ // kept'
        debug 'héllo'.length
    output: |
      single "inside"
      double 'inside'
      it's a	tab
      line
      break \ é A ^ // kept
      5

  string-interpolation:
    source: |
      object Main main 1.0.0

      Instantiate task
        set n 3
        set who: name 'Wren'
        debug 'n=${n}, next=${n + 1}'
        debug "${who.name.toUpperCase()} has ${n is 1 ?? 'one' :: 'many'}"
        debug '${n}${n}'
        debug 'list ${array 1, 2} object ${who} ${undefined} ${null}'
        debug 'outer ${'inner ${n * 2}'} $n {n}'
    output: |
      n=3, next=4
      WREN has many
      33
      list 1,2 object [object Object] undefined null
      outer inner 6 $n {n}

  here-document:
    source: |
      object Main main 1.0.0

      Instantiate task
        set guest 'Fen'
        set letter '''
          Dear ${guest},
            it's "indented" here
          Bye
        debug letter
        debug letter.split('\n').length
    output: |
      Dear Fen,
        it's "indented" here
      Bye
      3

  list-and-traits-take-bare-terms:
    source: |
      object Main main 1.0.0

      Instantiate task
        set n 5
        set things list ox, two words, 12, true, 'a, b', =n * 2
        debug JSON.stringify(things)
        set info traits colour dark red, size 4, #ripe
        debug JSON.stringify(info)
        set grid list
          a, b
          c
        debug grid.length
    output: |
      ["ox","two words",12,true,"a, b",10]
      {"colour":"dark red","size":4,"ripe":true}
      3

  colon-builds-array-or-object:
    source: |
      object Main main 1.0.0

      Instantiate task
        set n 2
        set a: 1, n, n + 1
        set b: x n, y 'why', #z
        set c:
          title 'Plan'
          steps:
            'dig'
            'plant', 'water'
          size: w 3, h 4
        debug JSON.stringify(a)
        debug JSON.stringify(b)
        debug JSON.stringify(c)
        debug JSON.stringify(array array 1, 2;, array 3)
    output: |
      [1,2,3]
      {"x":2,"y":"why","z":true}
      {"title":"Plan","steps":["dig","plant","water"],"size":{"w":3,"h":4}}
      [[1,2],[3]]

  enum-fields:
    source: |
      object Main main 1.0.0

      Instantiate task
        set codes fields low enum, mid enum, high 20, top enum
        debug JSON.stringify(codes)
    output: |
      {"low":1,"mid":2,"high":20,"top":21}
