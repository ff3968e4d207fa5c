# The twin of calls.chel. Tcl has no named parameters, so all are passed by position.
proc range {from to} {
    set items {}
    for {set number $from} {$number <= $to} {incr number} { lappend items $number }
    return $items
}

proc larger {first second} {
    if {$second > $first} {
        return $second
    }
    return $first
}

proc tag {text kind} {
    return $kind:$text
}

proc describe {row column} {
    return [tag [larger $row $column] ring]
}

proc main {} {
    set columns [range 1 2000]
    foreach row [range 1 2000] {
        foreach column $columns {
            set ring [describe $row $column]
            if {$ring eq "ring:2"} {
                puts "$row $column"
            }
        }
    }
    puts $ring
}

main
