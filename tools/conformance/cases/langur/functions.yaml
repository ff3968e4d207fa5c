format: 1
tier: language
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  recursion-five-thousand-deep:
    source: |
      val depth = fn(n) { if(n == 0: 0; 1 + depth(n - 1)) }
      writeln depth(5000)
    output: |
      5000

  functions-return-and-recursion:
    source: |
      val sign = fn(n) {
          if n < 0: return "minus"
          for of 1 { if n == 0 { return "zero" } }
          "plus"
      }
      writeln map([-1, 0, 1], by=sign)
      writeln fn(n) { if(n < 2: 1; n * fn((n - 1))) }(20)
      writeln fn() {}()
    output: |
      ["minus", "zero", "plus"]
      2432902008176640000
      null

  parameter-and-argument-expansion:
    source: |
      val gather = fn(first, rest...) { [first, rest] }
      writeln gather(1), gather(1, 2, 3), gather([7, 8, 9]...), gather(0, [1]...)
      val two = fn(xs...[1..2]) { len(xs) }
      writeln two("a", "b")
      two(1, 2, 3)
      catch { writeln "too many" }
    output: |
      [1, []][1, [2, 3]][7, [8, 9]][0, [1]]
      2
      too many

  operator-functions-and-forwarding:
    source: |
      val add, triple = fn{+}, fn{* 3}
      writeln add(2, 5), " ", triple(4), " ", map([5, 6], by=fn{-1})
      writeln 40 -> triple -> string -> len
      writeln "abc" -> re/b/, " ", 123 -> re/4/
    output: |
      7 12 [4, 5]
      3
      true false

  impure-function-cannot-be-passed-to-pure-code:
    source: |
      val greet = fn*(name) { writeln "hi ", name }
      val callImpure = fn*(f) { f("impure caller") }
      val ignore = fn(f) { "ignored" }
      callImpure(greet)
      ignore(greet)
      catch { writeln "pure function refused" }
      map(["x"], by=greet)
      catch { writeln "built-in refused" }
    output: |
      hi impure caller
      pure function refused
      built-in refused
