format: 1
tier: variables
recordedFrom: Go langur 0.21.0

cases:
  indexed-assignment-on-lists-and-hashes:
    basis: reference
    source: |
      var grid = [[1, 2], [3, 4]]
      grid[2][1] = 30
      grid[-2][-1] *= 10
      writeln grid
      var config = {"db": {"ports": [1, 2]}}
      config["db"]["ports"][2] += 5000
      config'user = "guest"
      writeln config'db'ports, " ", config'user, " ", len(config)
    output: |
      [[1, 20], [30, 4]]
      [1, 5002] guest 2

  function-literal-can-be-stored-in-an-element:
    basis: model-labelled
    source: |
      var actions = {:}
      actions["double"] = fn(n) { n * 2 }
      writeln actions["double"](21)
    output: |
      42

  combination-operator-evaluates-the-index-twice:
    basis: reference
    source: |
      val pick = fn*() { writeln "index"; 2 }
      var cells = [1, 1]
      cells[pick()] += 4
      writeln cells
    output: |
      index
      index
      [1, 5]

  indexed-assignment-through-val-is-rejected:
    basis: reference
    source: |
      val sizes = [[1, 2]]
      writeln "start"
      sizes[1][2] = 3
    output: ''
    error: { phase: compile, code: read-only, line: 3 }

  repeated-and-decoupled-elements-are-independent:
    basis: reference
    source: |
      var seed = [0]
      var board = [seed] * 2
      var pair = [seed, seed]
      var p, q = pair
      board[1][1] = "board"
      pair[2][1] = "pair"
      p[1] = "p"
      seed[1] = "seed"
      writeln board, " ", pair, " ", p, " ", q, " ", seed
    output: |
      [["board"], [0]] [[0], ["pair"]] ["p"] [0] ["seed"]

  storing-into-an-element-copies-too:
    basis: model-labelled
    source: |
      val fixed = [1]
      var live = [2]
      var box = [0, 0]
      box[1] = fixed
      box[2] = live
      box[1][1] = "box"
      live[1] = "live"
      writeln fixed, " ", live, " ", box
    output: |
      [1] ["live"] [["box"], [2]]

  literal-in-a-loop-or-function-is-fresh-each-time:
    basis: reference
    source: |
      val bump = fn() {
          var cells = [0]
          var table = {:}
          cells[1] += 1
          table["n"; 0] += 1
          [cells, table]
      }
      writeln bump(), " ", bump()
      for i in 2 {
          var note
          writeln note
          note = i
      }
    output: |
      [[1], {"n": 1}] [[1], {"n": 1}]
      null
      null
