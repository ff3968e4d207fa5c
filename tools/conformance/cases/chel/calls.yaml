format: 1
tier: language
basis: model-labelled

cases:
  name-with-no-value-is-true-for-a-subscript:
    source: |
      sub f (
          param loud -named loud -optional
          return << (isdefined loud)
      )
      f -loud
      f
    output: |
      true
      false

  stray-parameter-fails-before-the-body:
    source: |
      sub f (
          echo started
          param p -named path -optional
      )
      f -paht x
    output: ''
    error: { code: arguments, line: 5 }

  skipped-param-fails-after-the-body:
    source: |
      sub f (
          if false (param p -numbered 1)
          echo ran
      )
      f x
    output: |
      ran
    error: { code: arguments, line: 5 }

  missing-parameter-is-the-callers-fault:
    source: |
      sub f (
          param p -numbered 2
      )
      f
    output: ''
    error: { code: arguments, line: 4 }

  repeated-parameter-is-an-error:
    source: |
      range 1 9 -i 2 -I 3
    output: ''
    error: { code: arguments, message: twice }

  named-parameter-needs-a-value:
    source: |
      range 1 9 -i
    output: ''
    error: { code: arguments, message: needs a value }

  negative-number-is-no-parameter-name:
    source: |
      gt -3 4
    output: ''
    error: { code: arguments }

  param-may-be-computed:
    source: |
      sub f (
          foreach n [1 2] (param p$n$ -numbered $n$)
          return $p2$$p1$
      )
      f a b
    output: |
      ba

  param-needs-one-source:
    source: |
      param p -numbered 1 -named p -optional
    output: ''
    error: { code: arguments }

  written-values-fill-round-a-spread:
    source: |
      var call {1: 2 i: 3}
      range $*call$ 9
    output: |
      [ 2 5 8 ]

  false-in-a-spread-leaves-a-flag-unset:
    source: |
      var call {upper: FALSE}
      echo quiet $*call$
    output: |
      quiet

  only-a-map-can-be-spread:
    source: |
      var call [a]
      echo $*call$
    output: ''
    error: { code: type }

  parameters-are-worked-out-in-written-order:
    source: |
      sub say (
          param n -numbered 1
          echo $n$
          return $n$
      )
      range -i << (say 2) << (say 1) << (say 3)
    output: |
      2
      1
      3
      [ 1 3 ]

  built-in-wins-over-a-subscript:
    source: |
      sub echo (return mine)
      echo theirs
    output: |
      theirs

  global-and-private-subscripts-collide:
    source: |
      sub f ()
      sub -g F ()
    output: ''
    error: { code: name-collision, line: 2 }

  subscript-name-may-be-computed:
    source: |
      var n two
      sub step-$n$ (return 2)
      step-two
      sub -d step-$n$
      isdefined step-two
    output: |
      2
      false

  runaway-recursion-is-an-error:
    source: |
      sub f (f)
      f
    output: ''
    error: { code: limit-depth }

  main-script-takes-parameters:
    source: |
      param a -numbered 1
      param b -named to
      echo ($a$|$b$)
    args: ['two words', '-to', '-3']
    output: |
      two words|-3

  main-script-refuses-a-stray-parameter:
    source: |
      echo ran
    args: ['extra']
    output: ''
    error: { code: arguments }

  return-ends-the-main-script:
    source: |
      return done
      echo never
    output: |
      done

  subscript-wins-over-a-script:
    source: |
      tool
      sub tool (return subscript)
      tool
    files: { 'tool.chel': "return script\n" }
    output: |
      script
      subscript

  global-subscript-keeps-its-private-helpers:
    source: |
      lib
      sub helper (return main)
      shared
      helper
    files: { 'lib.chel': "sub helper (return lib)\nsub -g shared (return << helper)\n" }
    output: |
      lib
      main

  each-run-of-a-script-is-fresh:
    source: |
      tool
      tool
    files: { 'tool.chel': "isdefined seen\nvar seen 1\nsub helper ()\n" }
    output: |
      false
      false

  command-name-is-no-path:
    source: |
      echo first
      tools/run
    files: { 'tools/run.chel': "echo ran\n" }
    output: |
      first
    error: { code: unknown-function }

  scripts-lists-files-and-modules:
    source: |
      scripts
    files: { 'tool.chel': "\n", 'text/Frame.chel': "\n", 'notes.txt': "\n" }
    output: |
      [ main tool text:Frame ]
