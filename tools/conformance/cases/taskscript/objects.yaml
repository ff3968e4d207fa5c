format: 1
tier: language
basis: reference
recordedFrom: SAI 0.2.8

cases:
  inheritance-and-super:
    source: |
      object Main main 1.0.0

      Instantiate task
        set pup create 'Dog' 'Bramble'
        debug pup.Speak()
        debug '${pup.isa} ${pup.legs}'
        debug (pup isof 'Animal') ?? 'animal' :: 'no'
        debug (pup isof 'Plant') ?? 'plant' :: 'no'
    files:
      Animal.sai: |
        object Animal 1.0.0

        given: legs 2

        instance: name 'unnamed'

        Instantiate task given name_
          set name name_
          debug 'animal ready'

        Speak task
          return '${name} says'
      Dog.sai: |
        object Dog 1.2.0

        inherit: Animal

        given: legs 4

        Instantiate task given name_
          super name_
          debug 'dog ready'

        Speak task
          return (from super) + ' woof'
    output: |
      animal ready
      dog ready
      Bramble says woof
      Dog 4
      animal
      no

  multiple-inheritance-later-parent-wins:
    source: |
      object Main main 1.0.0

      inherit: Swimmer, Flyer

      Instantiate task
        super
        debug @Move()
        debug '${@depth} ${@height}'
    files:
      Swimmer.sai: |
        object Swimmer 1.0.0

        instance: depth 3

        Instantiate task
          super
          debug 'swimmer'

        Move task
          return 'swims'
      Flyer.sai: |
        object Flyer 1.0.0

        instance: height 90

        Instantiate task
          super
          debug 'flyer'

        Move task
          return 'flies'
    output: |
      swimmer
      flyer
      flies
      3 90

  contract-fulfilled:
    source: |
      object Main main 1.0.0

      inherit: Shape

      instance: sides 4

      Instantiate task
        @Describe

      Area task
        return 25
    files:
      Shape.sai: |
        object Shape 1.0.0

        contract:
          Area
          sides

        Describe task
          debug '${@sides} sides, area ${@Area()}'
    output: |
      4 sides, area 25

  contract-broken-fails-on-create:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 'before'
        set blob create 'Blob'
        debug 'not printed'
    files:
      Shape.sai: |
        object Shape 1.0.0

        contract:
          Area
      Blob.sai: |
        object Blob 1.0.0

        inherit: Shape
    output: |
      before
    error: { phase: run, code: contract, line: 5 }

  get-and-set-attributes:
    source: |
      object Main main 1.0.0

      Instantiate task
        set t create 'Thermo'
        set t.fahrenheit 212
        debug t.celsius
        set t.celsius 10
        debug t.fahrenheit
        debug t.label
    files:
      Thermo.sai: |
        object Thermo 1.0.0

        instance: celsius 0

        fahrenheit set given f
          set celsius ((f - 32) * 5) / 9
        get
          return ((celsius * 9) / 5) + 32

        label get
          return '${celsius} degrees'
    output: |
      100
      50
      10 degrees

  bind-and-unbound-methods:
    source: |
      object Main main 1.0.0

      instance: factor 3

      Instantiate task
        set nums array 1, 2
        debug nums.map(bind Scale).join(' ')
        debug nums.map(Negate).join(' ')
        try
          nums.map Scale
        catch
          debug 'a plain method needs its object'

      Scale task given n
        return n * factor

      Negate unbound task given n
        return 0 - n
    output: |
      3 6
      -1 -2
      a plain method needs its object

  expects-checks-named-parameters:
    source: |
      object Main main 1.0.0

      Instantiate task
        Book: guest 'Ida', nights 2
        debug JSON.stringify((fields guest 5) | expects fields guest 'string', nights true)
        Book: guest 'Ida', nights 'two'
        debug 'not printed'

      Book task expects $guest string, $nights number
        debug '${$guest} x ${$nights}'
    output: |
      Ida x 2
      [{"trait":"guest","expects":"string","found":"number"},{"trait":"nights","expects":true,"found":"missing"}]
    error: { phase: run, code: arguments, line: 9 }

  creating-unknown-object-fails:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug 'before'
        set x create 'Nowhere'
    output: |
      before
    error: { phase: run, code: file, line: 5 }
