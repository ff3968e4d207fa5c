# The twin of substitution.chel. The work is in a procedure, which Tcl compiles.
proc range {from to} {
    set items {}
    for {set number $from} {$number <= $to} {incr number} { lappend items $number }
    return $items
}

proc main {} {
    set venue "north hall"
    set wanted "north hall, seat 1234-567"
    set seats [range 1 4000]
    foreach row [range 1 4000] {
        foreach seat $seats {
            set code $row-$seat
            set label "$venue, seat $code"
            if {$label eq $wanted} {
                puts "found $label"
            }
        }
    }
    puts $label
}

main
