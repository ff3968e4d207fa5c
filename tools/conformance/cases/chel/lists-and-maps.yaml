format: 1
tier: variables
basis: model-labelled

cases:
  negative-index-counts-from-the-end:
    source: |
      var steps [low mid high]
      echo $steps:-1$ # the last
      echo $steps:-2$
      echo $steps:-3$
    output: |
      high
      mid
      low

  index-zero-is-an-error:
    source: |
      var pair [a b]
      echo $pair:0$
    output: ''
    error: { phase: run, code: index, line: 2 }

  list-accepts-length-count-first-and-last:
    source: |
      var tides [ebb slack flood]
      var none []
      echo ($tides:LENGTH$ $tides:count$ $tides:First$ $tides:last$ $none:length$)
    output: |
      3 3 ebb flood 0

  indexing-text-splits-on-runs-of-whitespace:
    source: |
      var padded (  red   green
          blue )
      var word solo
      var empty ()
      var names [(Ada Mae) Bo]
      echo ($padded:length$ $padded:2$ $padded:-1$)
      echo ($word:length$ $word:1$ $empty:length$)
      echo $names:1:2$
    output: |
      3 green blue
      1 solo 0
      Mae

  multi-line-list-holds-lists-text-and-maps:
    source: |
      var cargo [
          [rope, tar]
          (dried fish)
          {
              mast : pine
              keel : oak
          }
      ]
      echo $cargo:length$
      echo $cargo:1:1$
      echo $cargo:1:length$
      echo $cargo:2$
      echo $cargo:-1:keel$
    output: |
      3
      rope
      2
      dried fish
      oak

  list-inside-a-list-is-not-flattened:
    source: |
      var inner [b c]
      var words (d e)
      var outer [a $inner$ $words$]
      echo $outer:length$
      echo $outer$
    output: |
      3
      [ a [ b c ] (d e) ]

  map-colon-may-have-spaces-on-either-side:
    source: |
      var tight {cat:mew dog:woof}
      var loose {
          cow : moo
          owl: (twit twoo)
          bee :buzz
      }
      echo ($tight:cat$ $tight:dog$)
      echo ($loose:cow$ $loose:owl$ $loose:bee$)
    output: |
      mew woof
      moo twit twoo buzz

  map-values-nest-and-subreferences-chain:
    source: |
      var house {
          name : (mill cottage)
          rooms : [hall den loft]
          garden: {
              tree:plum
          }
      }
      echo $house:name$
      echo $house:rooms:-1$
      echo $house:rooms:length$
      echo $house:garden:tree$
    output: |
      mill cottage
      loft
      3
      plum

  map-names-ignore-case-and-keep-their-spelling:
    source: |
      var pet {Kind: newt}
      echo (a $PET:kIND$)
      echo $pet$
    output: |
      a newt
      { Kind: newt }

  missing-map-name-is-an-error:
    source: |
      var pet {kind: newt}
      echo $pet:kind$
      echo $pet:age$
    output: |
      newt
    error: { phase: run, code: index, line: 3 }

  map-subreference-is-always-a-name:
    source: |
      var plank {length: 240 2: two}
      echo $plank:length$
      echo $plank:2$
    output: |
      240
      two

  map-keeps-written-order-with-numeric-names:
    source: |
      var floors {9: roof 1: shop b: cellar}
      echo $floors$
    output: |
      { 9: roof 1: shop b: cellar }

  map-names-differing-only-in-case-collide:
    source: |
      var bad {tone: a TONE: b}
    output: ''
    error: { phase: compile, code: repeated-name, line: 1 }

  lists-and-maps-print-in-brackets:
    tier: language
    source: |
      echo []
      echo {}
      echo [a (b c) [d]]
      echo {k: (v w) n: [1 2]}
      echo [{a: b} {c: d}]
    output: |
      [ ]
      { }
      [ a (b c) [ d ] ]
      { k: (v w) n: [ 1 2 ] }
      [ { a: b } { c: d } ]

  long-entries-print-one-per-line:
    tier: language
    source: |
      echo [abcdefghijklmno]
      echo [abcdefghijklmnop (quite a long sentence)]
      echo {destination: harbour departure: (half past six)}
    output: |
      [ abcdefghijklmno ]
      [
        abcdefghijklmnop
        (quite a long sentence)
      ]
      {
        destination: harbour
        departure: (half past six)
      }
