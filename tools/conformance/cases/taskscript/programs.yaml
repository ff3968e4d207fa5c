format: 1
tier: program
basis: reference
recordedFrom: SAI 0.2.8

cases:
  bank-accounts-with-inheritance:
    source: |
      object Main main 1.0.0

      Instantiate task
        set daily create 'Account' 'daily', 120
        set nest create 'Savings' 'nest egg', 1000
        ply array 50, 100, 30 as amount
          try
            daily.Transfer: target nest, amount amount
            debug 'moved ${amount}'
          catch
            debug 'refused: ${error.message}'
        nest.CloseYear
        ply array daily, nest
          debug .summary
    files:
      Account.sai: |
        object Account 1.0.0

        instance:
          label ''
          balance 0
          entries empty

        summary get
          return '${label} (${@isa}): ${balance.toFixed(2)} after ${entries.length} entries'

        Instantiate task given label_, opening
          set label label_
          Post opening

        Post task given change
          if balance + change < 0
            throw new Error '${label} is ${0 - (balance + change)} short'
          set balance + change
          entries.push change

        Transfer task expects $target Account, $amount number
          Post 0 - $amount
          $target.Post $amount
      Savings.sai: |
        object Savings 1.0.0

        inherit: Account

        given: rate 0.025

        CloseYear task
          @Post @balance * rate
    output: |
      moved 50
      refused: daily is 30 short
      moved 30
      daily (Account): 40.00 after 3 entries
      nest egg (Savings): 1107.00 after 4 entries

  reverse-polish-calculator:
    source: |
      object Main main 1.0.0

      instance: stack empty

      Instantiate task
        ply array '3 4 + 2 *', '10 4 - 3 -', '2 dup * dup *', '1 +', '4 5 frob' as line
          try
            debug '${line} => ${Evaluate(line)}'
          catch
            debug '${line} => error: ${error}'

      Pop task
        exists stack.pop()
          return it
        throw 'stack is empty'

      Evaluate task given line
        set stack empty
        ply line.split(' ')
          switch it
          case '+'
            stack.push Pop() + Pop()
          case '*'
            stack.push Pop() * Pop()
          case '-'
            set right Pop()
            stack.push Pop() - right
          case 'dup'
            set top Pop()
            stack.push top, top
          else
            if isNaN trial
              throw 'unknown word ${it}'
            stack.push number it
        return Pop()
    output: |
      3 4 + 2 * => 14
      10 4 - 3 - => 3
      2 dup * dup * => 16
      1 + => error: stack is empty
      4 5 frob => error: unknown word frob

  lazy-primes-and-twins:
    source: |
      object Main main 1.0.0

      Instantiate task
        debug (@Primes() | limit 12 | collect).join(' ')

        set previous 0
        set twins empty
        iterate @Primes()
          if it > 75
            break
          if previous and it - previous is 2
            twins.push '(${previous}, ${it})'
          set previous it
        debug twins.join(' ')
        debug 'first above 500: ${@Primes() | first it > 500}'

      Primes process
        set known empty
        set candidate 1
        while true
          inc candidate
          unless known | first candidate % it is 0
            known.push candidate
            yield candidate
    output: |
      2 3 5 7 11 13 17 19 23 29 31 37
      (3, 5) (5, 7) (11, 13) (17, 19) (29, 31) (41, 43) (59, 61) (71, 73)
      first above 500: 503

  sales-report-from-csv-text:
    source: |
      reference:
        CSV '''
          region,item,units,price
          north,hay,12,4.5
          south,oats,3,11
          north,oats,7,11
          east,hay,20,4.25
          south,salt,9,2

      object Main main 1.0.0

      Instantiate task
        set rows Parse(CSV)
        set regions rows | into blank
          set sum[.region] default empty
          sum[.region].push it

        index regions, (regions | keys | by)
          set revenue it | total .units * .price
          set best it | highest .units
          debug '${key.padEnd(6)}${revenue.toFixed(2).padStart(8)}  most units: ${best.item}'
        debug 'all   ${(rows | total .units * .price).toFixed(2).padStart(8)}'

      Parse task given text
        set lines text.trim().split('\n') | thru .split(',')
        set header lines.shift()
        return lines | thru as cells
          local record blank
          ply header as column, i
            set record[column] (isNaN cells[i]) ?? cells[i] :: number cells[i]
          return record
    output: |
      east     85.00  most units: hay
      north   131.00  most units: hay
      south    51.00  most units: salt
      all     267.00

  event-bus-with-closures:
    source: |
      object Main main 1.0.0

      instance: sold 0

      Instantiate task
        set bus create 'Bus'
        ply (list kitchen, till) as desk
          local who desk
          bus.On 'order', task
            debug '${who} sees ${$qty} x ${$dish}'

        set Cancel from bus.On 'order', task
          set sold + $qty

        bus.Emit 'order', fields dish 'soup', qty 2
        bus.Emit 'order', fields dish 'pie', qty 1
        Cancel
        bus.Emit 'order', fields dish 'tea', qty 5
        bus.Emit 'closing'
        debug 'counted ${sold}'
    files:
      Bus.sai: |
        object Bus 1.0.0

        instance: handlers blank

        On task given topic, handler
          set handlers[topic] to self | concat array handler
          return task
            set handlers[topic] | has it isnt handler

        Emit task given topic, payload
          ply handlers[topic] as handler
            handler payload
          else
            debug 'nobody listens to ${topic}'
    output: |
      kitchen sees 2 x soup
      till sees 2 x soup
      kitchen sees 1 x pie
      till sees 1 x pie
      kitchen sees 5 x tea
      till sees 5 x tea
      nobody listens to closing
      counted 3

  order-pipeline-with-promises:
    source: |
      reference:
        PRICES: bread 3, cheese 8, cider 5

      object Main main 1.0.0

      instance: takings 0

      Instantiate task
        promising Process(list bread, cheese)
        then Process(list cider, caviar)
        then Process(list cider, cider, bread)
        then
          debug 'takings ${takings}'
        catch
          debug 'unexpected ${$}'
        debug 'shop is open'

      Price promise given item
        exists PRICES[item]
          resolve it
        reject 'no ${item} here'

      Process promise given order
        promising
        all order | thru Price(it)
        then given amounts
          set bill amounts | total
          set takings + bill
          debug '${order.join(' + ')} = ${bill}'
        catch given reason
          debug 'order dropped: ${reason}'
        finalized
    output: |
      shop is open
      bread + cheese = 11
      order dropped: no caviar here
      cider + cider + bread = 13
      takings 24
