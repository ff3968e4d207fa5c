format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  a-switch-subject-may-end-with-any-operator:
    source: |
      writeln switch 10 rem {
          case 5: "five leaves something"
          case 3: "three leaves something"
      }
    output: |
      three leaves something

  a-switch-may-have-only-a-default:
    source: |
      switch 1 { default: writeln "always" }
    output: |
      always

  fallthrough-from-the-last-case-gives-null:
    source: |
      writeln switch 1 { case 1: fallthrough }
    output: |
      null

  an-empty-case-falls-through:
    source: |
      writeln switch 1 {
          case 1:
          case 2: "low"
          default: "high"
      }
    output: |
      low

  an-exception-names-the-function-that-it-came-from:
    source: |
      val broken = fn(n) { n + "text" }
      broken(1)
      catch: writeln(_err'cat, " ", _err'src)
      len(1)
      catch: writeln(_err'cat, " ", _err'src)
    output: |
      general broken
      args len

  an-impure-function-in-a-list-cannot-be-passed:
    source: |
      val plain = fn(x) { 1 }
      var tools = [len]
      writeln plain(tools)
      tools ~= [writeln]
      plain(tools)
      catch: writeln("refused")
      tools[2] = len
      writeln plain(tools)
    output: |
      1
      refused
      1

  a-module-is-compiled-from-the-bottom-up:
    source: |
      module*
      mode divMaxScale = 2
      val _main = fn*() { writeln third }
      val third = whole / 3
      val whole = 1
    output: |
      0.33

  a-pure-module-cannot-write:
    source: |
      module
      val _main = fn*() { writeln 1 }
    output: ''
    error: { phase: compile, code: impure, line: 2 }

  a-block-literal-drops-leading-space:
    source: |
      val text = qs:lead:block END
          one {{1 + 1}}
            three
          END
      writeln text
    output: |
      one 2
      three

  a-return-before-catch-else-returns:
    basis: model-labelled
    source: |
      val early = fn() {
          return "returned"
          catch { "caught" } else { "else" }
      }
      writeln early()
    output: |
      returned

  an-exception-in-a-callback-keeps-its-category:
    basis: model-labelled
    source: |
      map([0], by=fn(n) { 1 / n })
      catch: writeln(_err'cat)
    output: |
      math

  for-of-a-string-counts-code-points:
    basis: model-labelled
    source: |
      for position of "é😀" { write position }
      writeln()
    output: |
      12
