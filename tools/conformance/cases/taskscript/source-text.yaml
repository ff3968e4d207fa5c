format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  literate-source:
    source: |
      # Greeter

      Prose at the margin is ignored.

          object Main main 1.0.0

          Instantiate task
            set word 'literate'

      More prose, then the method goes on.

            debug word
    output: |
      literate

  tab-indentation-is-compile-error:
    source: |
      object Main main 1.0.0

      Instantiate task
      	debug 'not printed'
    output: ''
    error: { phase: parse, code: syntax, line: 4 }

  inconsistent-dedent-is-compile-error:
    source: |
      object Main main 1.0.0

      Instantiate task
        if true
            debug 'not printed'
          debug 'not printed'
    output: ''
    error: { phase: parse, code: syntax, line: 6 }
