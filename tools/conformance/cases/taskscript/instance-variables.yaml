format: 1
tier: variables
basis: reference
recordedFrom: SAI 0.2.8

cases:
  instance-bareword-is-the-at-attribute:
    source: |
      object Main main 1.0.0

      instance: flavour 'plain', scoops 1

      Instantiate task
        debug '${scoops} ${flavour}'
        set flavour 'mint'
        set @scoops + 2
        debug '${@scoops} ${@flavour}'
        inc scoops
        Report

      Report task
        debug '${scoops} ${flavour}'
        debug @['flavour']
    output: |
      1 plain
      3 mint
      4 mint
      mint

  object-needs-no-version-or-blank-lines:
    source: |
      object Main main 1.0.0

      Instantiate task
        set jar create 'Jar' 'plum'
        jar.Show
    files:
      Jar.sai: |
        object Jar
        instance: fruit 'unset', spoons 0
        Instantiate task given fruit_
          set fruit to fruit_
        Show task
          debug '${spoons} spoons of ${fruit}, ${@spoons} of ${@fruit}'
    output: |
      0 spoons of plum, 0 of plum

  nested-task-keeps-its-defining-instance:
    source: |
      object Main main 1.0.0

      instance: owner 'main'

      Instantiate task
        set holder: owner 'holder'
        set holder.Who task
          return '${owner} ${@owner} ${@@owner}'
        debug holder.Who()
        set holder.Adopted task
          orphan
          return '${owner} ${@owner}'
        debug holder.Adopted()
    output: |
      main main holder
      holder holder

  parameter-named-like-instance-variable-is-compile-error:
    source: |
      object Main main 1.0.0

      instance: title 'none'

      Instantiate task
        debug 'not printed'

      Rename task given title
        debug title
    output: ''
    error: { phase: compile, code: name-collision, line: 8 }

  local-named-like-instance-variable-is-compile-error:
    source: |
      object Main main 1.0.0

      instance: width 0

      Instantiate task
        if true
          local width 5
    output: ''
    error: { phase: compile, code: name-collision, line: 7 }

  given-attributes-are-barewords-and-shared:
    source: |
      object Main main 1.0.0

      Instantiate task
        set a create 'Stool'
        set b create 'Stool'
        debug a.Describe()
        debug b.legs
        debug a.woods is b.woods
        debug a.marks is b.marks
    files:
      Stool.sai: |
        object Stool 1.0.0

        given:
          legs 3
          woods list oak, ash

        instance:
          marks empty

        Describe task
          return '${legs} legs, ${@legs} again, ${woods.join(' or ')}'
    output: |
      3 legs, 3 again, oak or ash
      3
      true
      false

  dynamic-attributes-are-barewords:
    source: |
      object Main main 1.0.0

      instance: grams 0

      kilos get
        return grams / 1000
      set given amount
        debug 'setter got ${amount}'
        set grams amount * 1000

      Instantiate task
        set kilos 2
        debug grams
        set kilos + 0.5
        debug '${kilos} ${@kilos} ${grams}'
    output: |
      setter got 2
      2000
      setter got 2.5
      2.5 2.5 2500

  inherited-instance-variable-needs-at-prefix:
    source: |
      object Main main 1.0.0

      inherit: Base

      Instantiate task
        debug @fuel
        set fuel 1
        debug '${fuel} ${@fuel} ${@Gauge()}'
        set @fuel 7
        debug @Gauge()
    files:
      Base.sai: |
        object Base 1.0.0

        instance: fuel 50

        Gauge task
          return fuel
    output: |
      50
      1 50 50
      7

  inherited-instance-variable-as-bareword-is-compile-error:
    source: |
      object Main main 1.0.0

      inherit: Base

      Instantiate task
        debug fuel
    files:
      Base.sai: |
        object Base 1.0.0

        instance: fuel 50
    output: ''
    error: { phase: compile, code: unknown-name, line: 6 }
