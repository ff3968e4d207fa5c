format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  javascript-library-objects:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug Math.max(3, 9) + Math.round(2.5)
        debug (1234.5678).toFixed(2)
        debug 'pad'.padStart(5, '.')
        debug parseFloat('2.5e1')
        debug Object.keys(JSON.parse('{"a":1,"b":[2]}')).join(',')
        set seen new Set
        seen.add 'x'
        seen.add 'x'
        debug seen.size
        set day new Date 86400000
        debug day.toISOString()
    output: |
      12
      1234.57
      ..pad
      25
      a,b
      1
      1970-01-02T00:00:00.000Z

  command-line-arguments-end-process-argv:
    source: |
      object Main main 1.0.0

      Instantiate task
        set words ~process.argv | limit -2
        debug words.join('+')
    args: [red, two words]
    via: command
    output: |
      red+two words
