# The twin of lookups.chel. The work is in a procedure, which Tcl compiles.
proc range {from to} {
    set items {}
    for {set number $from} {$number <= $to} {incr number} { lappend items $number }
    return $items
}

proc main {} {
    set ships {
        {name Heron route {stops {Oslo Bergen Tromso}} crew {{name Ada rank master} {name Bo rank cook}}}
        {name Tern route {stops {Kiel Visby}} crew {{name Cy rank master} {name Di rank mate}}}
        {name Skua route {stops {Leith Wick Lerwick}} crew {{name Ed rank master} {name Flo rank pilot}}}
        {name Auk route {stops {Brest Cork}} crew {{name Gus rank master} {name Hal rank cook}}}
    }
    set rounds [range 1 1000]
    foreach day [range 1 2500] {
        foreach round $rounds {
            foreach ship $ships {
                set master [dict get [lindex [dict get $ship crew] 0] name]
                set stops [llength [dict get $ship route stops]]
                if {[dict get [lindex [dict get $ship crew] end] rank] eq "pilot"} {
                    set piloted [lindex [dict get $ship route stops] end]
                }
            }
        }
    }
    puts "$master $stops $piloted"
}

main
