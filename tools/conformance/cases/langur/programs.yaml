format: 1
tier: program
basis: reference
recordedFrom: Go langur 0.21.0

cases:
  word-frequency-report:
    source: |
      # Count the words of a file and chart the most common ones.
      val text = lcase(readfile("story.txt"))
      var tally = {:}
      for word in matches(text, by=re/[a-z]+/) {
          tally[word; 0] += 1
      }

      val ranked = sort(keys(tally), by=fn(a, b) {
          if(tally[a] == tally[b]: a < b; tally[a] > tally[b])
      })

      for place of 5 {
          val word = ranked[place]
          writeln "{{place}}. {{word:-6}} {{"#" * tally[word]}}"
      }
      val singles = filter(ranked, by=fn(w) { tally[w] == 1 })
      writeln "{{len(ranked)}} distinct; used once: {{join(singles, delim=", ")}}"
    files:
      story.txt: |
        The tide came in, and the tide went out.
        The gulls came too; the boats went home.
    output: |
      1. the    ####
      2. came   ##
      3. tide   ##
      4. went   ##
      5. and    #
      11 distinct; used once: and, boats, gulls, home, in, out, too

  command-line-option-parser:
    source: |
      var options = {"width": "8", "fill": " "}
      var verbose, names = false, []
      var pending, arg = _args, null

      while pending {
          arg, pending... = pending
          if key, setting = submatch(arg, by=RE/^--(\w+)=(.*)$/) {
              if key not of options {
                  writeln "ignoring unknown option {{key}}"
                  next
              }
              options[key] = setting
          } else if arg == "-v" {
              verbose = true
          } else {
              names ~= [arg]
          }
      }

      val prefix = _env["BANNER_PREFIX"; ""]
      val width = number(options'width)
      if verbose: writeln("{{len(names)}} names at width {{width}}")
      for name in names {
          writeln prefix, ucase(name), options'fill * (width - len(name)), "|"
      }
    args: [--width=12, -v, alpha, --fill=., beta, --colour=red]
    environment: { BANNER_PREFIX: '> ' }
    output: |
      ignoring unknown option colour
      2 names at width 12
      > ALPHA.......|
      > BETA........|

  postfix-calculator:
    source: |
      val operations = {"+": fn{+}, "-": fn{-}, "*": fn{*}, "/": fn{/}, "^": fn{^}}

      val evaluate = fn(source string) {
          var stack = []
          for token in split(source, delim=" ") {
              if token -> RE/^-?\d+(\.\d+)?$/ {
                  stack = [number(token)] ~ stack
              } else if token not of operations {
                  throw "unknown token {{token}}"
              } else if right, left, below... = stack {
                  stack = [operations[token](left, right)] ~ below
              } else {
                  throw "too few operands for {{token}}"
              }
          }
          if len(stack) != 1: throw "{{len(stack)}} values left over"
          stack[1]
      }

      for source in ["3 4 + 2 *", "1.50 4 * 0.25 -", "2 70 ^", "1 0 /", "5 +", "1 2", "2 x *"] {
          write "{{source:-18}}"
          writeln evaluate(source)
          catch _err'cat {
              case "math": writeln "arithmetic error"
              default: writeln "error: ", _err'msg
          }
      }
    output: |
      3 4 + 2 *         14
      1.50 4 * 0.25 -   5.75
      2 70 ^            1180591620717411303424
      1 0 /             arithmetic error
      5 +               error: too few operands for +
      1 2               error: 2 values left over
      2 x *             error: unknown token x

  loan-repayment-schedule:
    source: |
      mode divMaxScale = 12

      val principal, yearly, months = map(_args, by=number)
      if months == null {
          exit 2, msg="usage: loan AMOUNT PERCENT MONTHS"
      }

      val rate = yearly / 1200
      val growth = (1 + rate) ^ months
      val payment = round(principal * rate * growth / (growth - 1), places=2)

      var balance, interestPaid = principal, 0
      writeln "month   payment  interest   balance"
      for month in months {
          val interest = round(balance * rate, places=2)
          val due = if(month == months: balance + interest; payment)
          balance -= due - interest
          interestPaid += interest
          writeln "{{month:5}}{{due:10}}{{interest:10}}{{balance:10}}"
      }
      writeln "interest is {{interestPaid / principal * 100:r1}}% of the loan"
    args: ['1200.00', '9.5', '6']
    output: |
      month   payment  interest   balance
          1    205.58      9.50   1003.92
          2    205.58      7.95    806.29
          3    205.58      6.38    607.09
          4    205.58      4.81    406.32
          5    205.58      3.22    203.96
          6    205.57      1.61      0.00
      interest is 2.8% of the loan

  access-log-summary:
    source: |
      val pattern = RE/^(\S+) (GET|POST) (\S+) (\d{3}) (\d+)ms$/
      var stats = {:}
      var earliest, latest
      var ignored = 0

      for line in split(rtrim(readfile("access.log")), delim="\n") {
          if stamp, _, path, status, ms = submatch(line, by=pattern) {
              latest = datetime(stamp)
              if earliest == null: earliest = latest
              if path not of stats {
                  stats[path] = {"times": [], "errors": 0}
              }
              stats[path]'times ~= [number(ms)]
              stats[path]'errors += if(number(status) >= 400: 1; 0)
          } else {
              ignored += 1
          }
      }

      for path in sort(keys(stats)) {
          val times, errors = stats[path][["times", "errors"]]
          val fastest, slowest = minmax(times)
          writeln "{{path}}: {{len(times)}} hits, {{errors}} failed, {{fastest}}-{{slowest}} ms, mean {{mean(times):r1}}"
      }
      writeln "from {{earliest:dt(15:04)}} for {{latest - earliest}}; {{ignored}} line ignored"
    files:
      access.log: |
        2025-04-01T08:00:05Z GET /home 200 12ms
        2025-04-01T08:03:41Z GET /cart 200 48ms
        # rotated
        2025-04-01T08:15:00Z POST /cart 500 230ms
        2025-04-01T09:20:10Z GET /home 200 9ms
        2025-04-01T09:41:35Z GET /help 404 3ms
    output: |
      /cart: 2 hits, 1 failed, 48-230 ms, mean 139.0
      /help: 1 hits, 1 failed, 3-3 ms, mean 3.0
      /home: 2 hits, 0 failed, 9-12 ms, mean 10.5
      from 08:00 for PT1H41M30S; 1 line ignored

  ledger-with-all-or-nothing-batches:
    source: |
      val apply = fn(accounts, command) {
          var result = accounts
          val verb, words... = split(trim(command), delim=" ")
          switch verb {
              case "open":
                  val name, amount = words
                  result[name] = number(amount)
              case "move":
                  val payer, payee, text = words
                  for name in [payer, payee] {
                      if name not of result: throw "no account {{name}}"
                  }
                  val amount = number(text)
                  if result[payer] < amount: throw "{{payer}} is short by {{amount - result[payer]}}"
                  result[payer] -= amount
                  result[payee] += amount
              default:
                  throw "cannot {{verb}}"
          }
          result
      }

      var ledger = {:}
      for line in split(trim(readfile("batches.txt")), delim="\n") {
          ledger = for[draft=ledger] command in split(line, delim=";") {
              draft = apply(draft, command)
          }
          catch { writeln "refused: ", _err'msg } else { writeln "done: ", line }
      }
      for name in sort(keys(ledger)) {
          writeln "{{name:-5}}{{ledger[name]:10x4.2}}"
      }
    files:
      batches.txt: |
        open ada 100.00
        open ben 20.50
        move ada ben 30.25; move ben ada 5
        move ada ben 50; move ben cid 1
        move ben ada 999
        close ben
    output: |
      done: open ada 100.00
      done: open ben 20.50
      done: move ada ben 30.25; move ben ada 5
      refused: no account cid
      refused: ben is short by 953.25
      refused: cannot close
      ada    74.75
      ben    45.75
