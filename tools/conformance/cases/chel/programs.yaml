format: 1
tier: program
basis: model-labelled

cases:
  exam-grades:
    source: |
      var marks {Ines: 91 Tomo: 58 Wren: 74 Yusuf: 49.5}

      sub grade (
          param mark -numbered 1
          var bands [
              {floor: 85 name: distinction}
              {floor: 70 name: merit}
              {floor: 50 name: pass}
          ]
          foreach band $bands$ (
              if (not (lt $band:floor$ $mark$)) (
                  return $band:name$
              )
          )
          return resit
      )

      var passed ()
      foreach pupil $marks$ (
          grade $pupil:value$ >> var result $~$
          echo ($pupil:key$: $result$)
          if (not (eq $result$ resit)) (
              var passed ($passed$ $pupil:key$)
          )
      )
      echo ($passed:length$ passed, from $passed:1$ to $passed:-1$)
    output: |
      Ines: distinction
      Tomo: pass
      Wren: merit
      Yusuf: resit
      3 passed, from Ines to Wren

  build-order-from-dependencies:
    source: |
      var -g needs {
          app : [ui store]
          ui : [base]
          store : [base codec]
          base : []
          codec : [base]
      }

      sub needs-of (
          param name -numbered 1
          foreach entry $needs$ (
              if (eq $entry:key$ $name$) (
                  return $entry:value$
              )
          )
          return []
      )

      sub build (
          param name -numbered 1
          if (isdefined built-$name$) (
              return
          )
          foreach part << (needs-of $name$) (
              build $part$
          )
          var -g built-$name$ true
          echo (building $name$)
      )

      build app
      build ui
      echo finished
    output: |
      building base
      building ui
      building codec
      building store
      building app
      finished

  invitations-from-shared-scripts:
    source: |
      settings
      var guests [
          {name: Odile seats: 2}
          {name: (Mr Finch) seats: 1}
      ]

      foreach guest $guests$ (
          mail:invite $guest:name$ -seats $guest:seats$
      )

      # The sender changes for the last card only.
      var -g sender (the committee)
      mail:invite Pax -seats 4 >> echo $~$ -upper

      if (not (isdefined noun)) (
          echo (no working variables leaked)
      )
    files:
      settings.chel: |
        var -g event {title: (harvest supper) day: Friday}
        var -g sender Marit
      mail/invite.chel: |
        param who -numbered 1
        param seats -named seats
        var noun seats
        if (eq $seats$ 1 -num) (
            var noun seat
        )
        return ($who$: $seats$ $noun$ at the $event:title$ on $event:day$, from $sender$)
    output: |
      Odile: 2 seats at the harvest supper on Friday, from Marit
      Mr Finch: 1 seat at the harvest supper on Friday, from Marit
      PAX: 4 SEATS AT THE HARVEST SUPPER ON FRIDAY, FROM THE COMMITTEE
      no working variables leaked
