format: 1
tier: variables
recordedFrom: SAI 0.2.8

cases:
  operator-set-on-reference-in-nested-task-is-compile-error:
    basis: reference
    source: |
      reference:
        LIMIT 10

      object Main main 1.0.0

      Instantiate task
        set Never task
          set LIMIT + 1
    output: ''
    error: { phase: compile, code: read-only, line: 8 }

  reference-contents-are-mutable-and-shared-by-instances:
    basis: reference
    source: |
      object Main main 1.0.0

      Instantiate task
        set a create 'Badge'
        set b create 'Badge'
        debug '${a.serial} ${b.serial}'
        debug b.Log()
    files:
      Badge.sai: |
        reference:
          STATE: issued 0
          LOG empty

        object Badge 1.0.0

        instance: serial 0

        Instantiate task
          set STATE.issued + 1
          set serial STATE.issued
          LOG.push 'badge ${serial}'

        Log task
          return LOG.join(', ')
    output: |
      1 2
      badge 1, badge 2

  references-are-private-to-their-file:
    basis: reference
    source: |
      reference:
        LABEL 'main label'

      object Main main 1.0.0

      Instantiate task
        set other create 'Other'
        debug other.Label()
        debug LABEL
        debug other.LABEL
    files:
      Other.sai: |
        reference:
          LABEL 'other label'

        object Other 1.0.0

        Label task
          return LABEL
    output: |
      other label
      main label
      undefined

  local-masks-reference:
    basis: model-labelled
    source: |
      reference:
        COLOUR 'teal'

      object Main main 1.0.0

      Instantiate task
        if true
          local COLOUR 'rust'
          debug COLOUR
        debug COLOUR
    output: |
      rust
      teal
