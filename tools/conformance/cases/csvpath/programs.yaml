format: 1
tier: program
basis: reference
recordedFrom: csvpath 0.0.620

cases:
  bank-statement-running-balance:
    source: |
      ~ name: statement-check
        description: return the lines whose stated balance is wrong ~
      $data.csv[1*][
          firstscan.nocontrib() -> @running = 0
          exists.nocontrib(#credit) -> @running = add(@running, #credit)
          exists.nocontrib(#debit) -> @running = subtract(@running, #debit)
          @running = round(@running, 2)

          @agrees = equals(@running, #balance)
          not.nocontrib(@agrees.asbool) -> print("$.headers.date: stated $.headers.balance, computed $.variables.running")
          not.nocontrib(@agrees.asbool) -> fail()
          not(@agrees.asbool)

          last.nocontrib() -> print("closing balance $.variables.running")
      ]
    files:
      data.csv: |
        date,memo,debit,credit,balance
        2024-05-01,opening,,500.00,500.00
        2024-05-02,rent,320.00,,180.00
        2024-05-06,salary,,900.50,1080.50
        2024-05-09,groceries,64.25,,1016.00
        2024-05-12,books,16.25,,1000.00
    result:
      lines: [[2024-05-09, groceries, '64.25', '', '1016.00']]
      printouts: ['2024-05-09: stated 1016.00, computed 1016.25', closing balance 1000.0]
      valid: false
    variables: { running: 1000, agrees: true }

  catalogue-rules-report:
    source: |
      ~ name: catalogue-rules
        description: report every broken rule and return the clean lines ~
      $data.csv[1*][
          @problem = none()

          not.nocontrib(exact(/[A-Z]{2}-[0-9]{3}/, #sku)) -> @problem.latch = "bad sku"
          empty.nocontrib(#title) -> @problem.latch = "no title"
          lte.nocontrib(#price, 0) -> @problem.latch = "price not positive"
          not.nocontrib(in(#category, "hardware|garden|kitchen")) -> @problem.latch = "unknown category"
          count.skus.nocontrib(#sku) == 2 -> @problem.latch = "repeated sku"

          @problem.nocontrib -> print("line $.csvpath.line_number: $.variables.problem")
          @problem.nocontrib -> counter.rejected()
          @problem.nocontrib -> fail()
          not(@problem)
      ]
    files:
      data.csv: |
        sku,title,price,category
        HW-001,Hinge,4.20,hardware
        hw-2,Latch,3.10,hardware
        GD-014,,12.00,garden
        GD-015,Rake,0,garden
        KT-100,Whisk,6.75,cooking
        HW-001,Hook,1.15,hardware
    result:
      lines: [[HW-001, Hinge, '4.20', hardware]]
      printouts:
        - 'line 2: bad sku'
        - 'line 3: no title'
        - 'line 4: price not positive'
        - 'line 5: unknown category'
        - 'line 6: repeated sku'
      valid: false
    variables:
      { rejected: 5, problem: repeated sku, skus: { HW-001: 2, hw-2: 1, GD-014: 1, GD-015: 1, KT-100: 1 } }

  export-with-preamble:
    source: |
      ~ name: depot-export
        description: read the batch number from the preamble, then find heavy parcels ~
      $data.csv[*][
          starts_with.nocontrib(#0, "# batch") -> @batch = regex(/([0-9]+)/, #0, 1)
          skip(starts_with(#0, "#"))

          ~ the first line after the preamble names the columns ~
          #0.nocontrib == "parcel" -> reset_headers()
          skip(#0 == "parcel")

          sum.kilos(#weight)
          tally(#zone)
          gt(#weight, 30)
          print.onmatch("batch $.variables.batch: $.headers.parcel needs two people")
      ]
    files:
      data.csv: |
        # depot export
        # batch: 7741

        parcel,weight,zone
        PX1,2.5,A
        PX2,31.0,B
        PX3,12.5,A
        PX4,40.5,C
    result:
      lines: [[PX2, '31.0', B], [PX4, '40.5', C]]
      printouts: ['batch 7741: PX2 needs two people', 'batch 7741: PX4 needs two people']
      valid: true
    variables: { batch: '7741', kilos: 86.5, tally_zone: { A: 2, B: 1, C: 1 } }

  fill-down-group-labels:
    source: |
      ~ name: fill-down
        description: a spreadsheet export names each team only on its first line ~
      $data.csv[1*][
          #team.nocontrib -> @team = #team
          #team.nocontrib -> @position = 0
          replace(#team, @team)

          @position = int(add(@position, 1))
          track.squad_size(@team, @position)
          subtotal.points(@team, #points)

          @best.points.increase.nocontrib = int(#points)
          @best.points.nocontrib == #points -> @best.player = #player

          last.nocontrib() -> print("top scorer $.variables.best.player with $.variables.best.points..")
      ]
    files:
      data.csv: |
        team,player,points
        Herons,p1,12
        ,p2,7
        ,p3,15
        Otters,p4,9
        ,p5,22
        Wrens,p6,4
    result:
      lines:
        - [Herons, p1, '12']
        - [Herons, p2, '7']
        - [Herons, p3, '15']
        - [Otters, p4, '9']
        - [Otters, p5, '22']
        - [Wrens, p6, '4']
      printouts: [top scorer p5 with 22.]
      valid: true
    variables:
      {
        team: Wrens,
        position: 1,
        squad_size: { Herons: 3, Otters: 2, Wrens: 1 },
        points: { Herons: 34, Otters: 31, Wrens: 4 },
        best: { points: 22, player: p5 },
      }

  delivery-schema-and-totals:
    source: |
      ~ name: deliveries
        validation-mode: no-raise, no-print, fail ~
      $data.csv[1*][
          counter.seen()
          line(
              integer.notnone(#id),
              date.notnone(#day, "%Y-%m-%d"),
              string.notnone(#carrier, 10, 3),
              integer(#boxes, 100, 1),
              boolean(#signed)
          )
          sum.boxes.onmatch(#boxes)
          push.onmatch("accepted", #id)
          @last_good.onmatch = #day
      ]
    files:
      data.csv: |
        id,day,carrier,boxes,signed
        1,2024-09-02,road,4,true
        2,2024-09-02,rail,250,true
        3,2024-09-31,road,2,false
        4,2024-09-04,,6,true
        5,2024-09-05,air,9,false
    result:
      lines: [['1', 2024-09-02, road, '4', 'true'], ['5', 2024-09-05, air, '9', 'false']]
      printouts: []
      valid: false
    variables: { seen: 5, last_good: 2024-09-05, accepted: ['1', '5'], boxes: 13 }

  access-log-lockout:
    source: |
      ~ name: lockout
        description: three failures lock an account and later success is suspicious ~
      $data.csv[1*][
          push("locked")
          tally(#result)

          @failures = 0
          #result.nocontrib == "bad" -> @failures = count.bad_logins(#account)
          @failures.nocontrib == 3 -> push("locked", #account)
          @failures.nocontrib == 3 -> print("$.headers.time locked $.headers.account")

          in(#account, @locked)
          #result == "ok"
          @alert.when.onmatch = #time
          @alert.who.onmatch = #account
      ]
    files:
      data.csv: |
        time,account,result
        09:00,u17,bad
        09:01,u22,ok
        09:02,u17,bad
        09:03,u30,bad
        09:04,u17,bad
        09:05,u30,ok
        09:06,u17,ok
        09:07,u22,bad
    result:
      lines: [[09:06, u17, ok]]
      printouts: [09:04 locked u17]
      valid: true
    variables:
      {
        locked: [u17],
        tally_result: { bad: 5, ok: 3 },
        failures: 1,
        bad_logins: { u17: 3, u30: 1, u22: 1 },
        alert: { when: 09:06, who: u17 },
      }
