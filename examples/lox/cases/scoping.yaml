format: 1
tier: variables
basis: model-labelled

cases:
  global-is-found-when-reached:
    source: |
      fun report() { print tide; }
      var tide = "high";
      report();
    output: |
      high

  unknown-global-fails-only-when-reached:
    source: |
      fun never() { print ghost; }
      print "sailing";
      print ghost;
    output: |
      sailing
    error: { phase: run, code: unknown-name, line: 3 }

  assignment-declares-nothing:
    source: |
      tide = 1;
    error: { phase: run, code: unknown-name, line: 1 }

  global-may-be-declared-again-from-itself:
    source: |
      var depth = 4;
      var depth = depth * 2;
      print depth;
      var depth;
      print depth;
    output: |
      8
      nil

  local-may-not-be-declared-again:
    source: |
      {
        var depth = 4;
        fun depth() {}
      }
    error: { phase: compile, code: already-declared, line: 3 }

  parameters-and-body-are-one-scope:
    source: |
      fun sound(depth) {
        var depth;
      }
    error: { phase: compile, code: already-declared, line: 2 }

  local-may-not-be-read-in-its-initialiser:
    source: |
      var depth = 4;
      {
        var depth = depth + 1;
      }
    error: { phase: compile, code: used-before-declaration, line: 3 }

  local-function-calls-itself:
    source: |
      {
        fun total(n) {
          if (n == 0) return 0;
          return n + total(n - 1);
        }
        print total(4);
      }
    output: |
      10

  later-local-does-not-change-what-a-function-means:
    source: |
      var port = "Cork";
      {
        fun home() { return port; }
        var port = "Oslo";
        print home() + " " + port;
      }
    output: |
      Cork Oslo

  each-call-has-its-own-variables:
    source: |
      fun tally() {
        var n = 0;
        fun next() { return n = n + 1; }
        return next;
      }
      var one = tally();
      var other = tally();
      one();
      print one();
      print other();
    output: |
      2
      1

  all-passes-share-the-variable-of-a-for:
    source: |
      var first;
      for (var turn = 0; turn < 3; turn = turn + 1) {
        fun seen() { return turn; }
        first = first or seen;
      }
      print first();
      print turn;
    output: |
      3
    error: { phase: run, code: unknown-name, line: 7 }

  this-outside-a-method-fails-before-the-run:
    source: |
      print 1;
      fun loose() { return this; }
    error: { phase: compile, code: unknown-name, line: 2 }

  this-reaches-a-function-in-a-method:
    source: |
      class Ship {
        hailer() {
          fun hail() { print this.name; }
          return hail;
        }
      }
      var ship = Ship();
      var hail = ship.hailer();
      ship.name = "Tern";
      hail();
    output: |
      Tern

  super-of-an-outer-class-is-not-seen:
    source: |
      class Hull { float() {} }
      class Ship < Hull {
        launch() {
          class Dinghy { row() { super.float(); } }
        }
      }
    error: { phase: compile, code: unknown-name, line: 4 }
