format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  debug-prints-flat-lists:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug empty
        debug array 1, 2.5, 'three', true, undefined, null
        debug list north, south west
        debug array "it's", 'say "hi"', 'two\nlines'
    output: |
      []
      [ 1, 2.5, 'three', true, undefined, null ]
      [ 'north', 'south west' ]
      [ "it's", 'say "hi"', 'two\nlines' ]

  debug-prints-flat-objects:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug blank
        debug fields name 'Moss', age 3, #tame
        debug fields 'two words' 1, plain_key 'x', '7' undefined
    output: |
      {}
      { name: 'Moss', age: 3, tame: true }
      { '7': undefined, 'two words': 1, plain_key: 'x' }

  debug-breaks-long-objects-over-lines:
    source: |
      object Main main 1.0.0

      Instantiate task
        set rows:
          fields name 'Marigold', breed 'Jersey', litres 21
          fields name 'Buttercup', breed 'Holstein', litres 30
        debug rows
        debug fields street '14 Long Meadow Lane', town 'Little Snoring', county 'Northumberland'
    output: |
      [
        { name: 'Marigold', breed: 'Jersey', litres: 21 },
        { name: 'Buttercup', breed: 'Holstein', litres: 30 }
      ]
      {
        street: '14 Long Meadow Lane',
        town: 'Little Snoring',
        county: 'Northumberland'
      }

  debug-prints-tasks-and-iterators:
    source: |
      object Main main 1.0.0

      Instantiate task
        set Work task
          nop
        set Gen process
          yield 1
        debug Work
        debug Gen()
        debug Gen().next()
        debug Gen() | collect
    output: |
      {function}
      {possible iterator via .next}
      { value: 1, done: false }
      [ 1 ]

  debug-prints-instance-attributes:
    source: |
      object Main main 1.0.0

      Instantiate task
        set lamp create 'Lamp'
        debug lamp
        set lamp.lit true
        set lamp.room 'hall'
        debug lamp
    files:
      Lamp.sai: |
        object Lamp 1.0.0

        given: maker 'Lumo'

        instance:
          watts 40
          lit false
          bulbs list warm

        Flip task
          set lit not
    output: |
      { watts: 40, lit: false, bulbs: [ 'warm' ] }
      { watts: 40, lit: true, bulbs: [ 'warm' ], room: 'hall' }

  debug-prints-map-and-set:
    source: |
      object Main main 1.0.0

      Instantiate task
        set m new Map
        m.set 'a', 1
        m.set 2, array 3
        debug m
        set s new Set array 1, 1, 2
        debug s
    output: |
      Map(2) { 'a' => 1, 2 => [ 3 ] }
      Set(2) { 1, 2 }
