format: 1
tier: language
basis: reference
flags: [--posix]
recordedFrom: gawk 5.2.1

cases:
  division-keeps-the-fraction:
    source: |
      BEGIN { print 7 / 2, 1 / 3 }
    output: |
      3.5 0.333333

  leading-zero-in-a-field-is-decimal:
    source: |
      { print $1 + 0, ($1 == 10) }
    input: |
      010
    output: |
      10 1

  regex-alone-matches-the-record:
    source: |
      { found = /b/; if (/a/) print "a", found }
    input: |
      ab
      a
      c
    output: |
      a 1
      a 0

  whole-number-ignores-convfmt:
    source: |
      BEGIN {
        CONVFMT = "%.2f"
        x = 6.0
        y = 6.5
        print x "", y ""
      }
    output: |
      6 6.50

  one-letter-substr-is-a-string:
    source: |
      BEGIN { print substr("a7", 2, 1) + 1 }
    output: |
      8

  qtawk-keywords-are-names:
    source: |
      BEGIN {
        local = 1; cycle = 2; deletea = 3; GROUP = 4; FINAL = 5
        print local cycle deletea GROUP FINAL
      }
    output: |
      12345

  qtawk-variables-are-ordinary:
    source: |
      BEGIN { print "<" TRUE NG MAX_CYCLE ">" }
    output: |
      <>

  qtawk-regex-marks-are-ordinary:
    source: |
      BEGIN { print ("a@b" ~ /a@b/), ("!" ~ /[!a]/), ("x" ~ /"x"/) }
    output: |
      1 1 0

  newline-always-ends-a-statement:
    source: |
      BEGIN {
        x = 1;
        y = 2
        -3;
        print x, y;
      }
    output: |
      1 2

  power-groups-right-and-binds-above-minus:
    source: |
      BEGIN { print 2 ^ 3 ^ 2, -2 ^ 2, 2 ^ -1 }
    output: |
      512 -4 0.5

  remainder-has-the-sign-of-the-left:
    source: |
      BEGIN { print -7 % 3, 7 % -3, 5.5 % 2 }
    output: |
      -1 1 1.5

  minus-between-values-subtracts:
    source: |
      BEGIN { print 1 " " -1 }
    output: |
      1-1

  assignment-may-follow-a-logical-operator:
    source: |
      BEGIN {
        0 || x = 4
        print x
      }
    output: |
      4

  op-assign-reads-its-target-after-the-value:
    source: |
      function bump() { x = 10; return 1 }
      BEGIN { x = 1; x += bump(); print x }
    output: |
      11

  dollar-binds-above-increment:
    source: |
      { i = 1; $i++; print; print $++i }
    input: |
      3 b
    output: |
      4 b
      b

  list-in-brackets-tests-several-subscripts:
    source: |
      BEGIN {
        a[1, 2]
        if ((1, 2) in a) print "yes"
        if (!((2, 1) in a)) print "no"
      }
    output: |
      yes
      no

  number-and-its-text-are-one-subscript:
    source: |
      BEGIN {
        a[12] = "x"
        print a["12"], a[12.0], ("012" in a), length(a)
      }
    output: |
      x x 0 1

  deleting-inside-a-list-keeps-the-rest:
    source: |
      BEGIN {
        split("a b c d", w)
        delete w[2]
        w[5] = "e"
        print length(w), (2 in w), w[1] w[3] w[4] w[5]
      }
    output: |
      4 0 acde

  array-is-made-through-a-chain-of-calls:
    source: |
      function outer(t) { inner(t) }
      function inner(t) { t["k"] = 1 }
      BEGIN { outer(fresh); print fresh["k"] }
    output: |
      1

  unpassed-parameter-is-a-fresh-array:
    source: |
      function count(  seen) { return ++seen["k"] }
      BEGIN { print count(), count() }
    output: |
      1 1

  split-fills-the-callers-array:
    source: |
      function words(t) { return split("a b", t) }
      BEGIN { print words(w), w[2] }
    output: |
      2 b

  assigning-nf-cuts-and-pads:
    source: |
      BEGIN { OFS = "-" }
      { NF = 2; print; NF = 4; print }
    input: |
      a b c
    output: |
      a-b
      a-b--

  new-fs-applies-from-the-next-record:
    source: |
      { FS = ":"; print $1 }
    input: |
      a:b c
      d:e f
    output: |
      a:b
      d

  empty-fs-splits-into-characters:
    source: |
      BEGIN { FS = "" }
      { print NF, $2 }
    input: |
      abc
    output: |
      3 b

  separator-at-the-end-leaves-an-empty-field:
    source: |
      BEGIN { FS = ":" }
      { print NF }
    input: "a:b:\n\n"
    output: |
      3
      0

  newline-separates-fields-in-paragraphs:
    source: |
      BEGIN { RS = ""; FS = ":" }
      { print NF, $3 }
    input: "\na:b\nc\n\n\nd\n"
    output: "3 c\n1\ \n"

  longer-rs-is-a-regex:
    source: |
      BEGIN { RS = "[0-9]+" }
      { print NR, $0 }
    input: a12b345c
    output: |
      1 a
      2 b
      3 c

  end-sees-the-last-record:
    source: |
      END { print NR, NF, $2 }
    input: |
      a
      b c
    output: |
      2 2 c

  range-may-open-and-close-on-one-record:
    source: |
      /a/, /b/ { print NR }
    input: |
      ab
      x
      a
      x
      b
      x
    output: |
      1
      3
      4
      5

  exit-from-a-function-runs-end:
    source: |
      function stop() { exit 3 }
      { stop(); print "unreached" }
      END { print "end" }
    input: |
      a
    output: |
      end
    status: 3

  nextfile-goes-to-the-next-file:
    source: |
      { print FILENAME, $0; nextfile }
    args: [one, two]
    files:
      one: |
        a
        b
      two: |
        c
        d
    output: |
      one a
      two c

  changed-argv-steers-the-input:
    source: |
      BEGIN { ARGV[1] = ""; ARGV[ARGC++] = "two" }
      { print }
    args: [one]
    files:
      one: |
        a
      two: |
        c
    output: |
      c

  empty-match-replaces-between-characters:
    source: |
      BEGIN {
        s = "abc"
        print gsub(/b*/, "-", s), s
      }
    output: |
      3 -a-c-

  anchor-matches-once-in-gsub:
    source: |
      BEGIN {
        s = "aaa"
        print gsub(/^a/, "x", s), s
      }
    output: |
      1 xaa

  ampersand-is-the-match-unless-escaped:
    source: |
      BEGIN {
        s = t = u = "abc"
        sub(/b/, "[&]", s); sub(/b/, "\\&", t); sub(/b/, "\\\\&", u)
        print s, t, u
      }
    output: |
      a[b]c a&c a\bc

  sub-without-a-match-leaves-the-record:
    source: |
      { sub(/x/, "y", $2); print }
    input: |
      a   b
    output: |
      a   b

  longest-match-wins-inside-a-pattern:
    source: |
      BEGIN {
        match("xabcd", /(a|ab)(c|bcd)?/)
        print RSTART, RLENGTH
      }
    output: |
      2 4

  slash-and-bracket-stand-in-a-list:
    source: |
      BEGIN { print ("a]" ~ /^[]a]+$/), ("/" ~ /[\/]/) }
    output: |
      1 1

  interval-repeats:
    source: |
      BEGIN { print ("aaa" ~ /^a{2,3}$/), ("aaaa" ~ /^a{2,3}$/) }
    output: |
      1 0

  substr-clips-to-the-text:
    source: |
      BEGIN { print substr("hello", 0, 3) "|" substr("hello", 4, 9) "|" substr("hello", 2, -1) "|" }
    output: |
      hel|lo||

  printf-integers:
    source: |
      BEGIN {
        printf "[%5d][%-5d][%05d][%+d][% d][%.3d]\n", 42, 42, -42, 42, 42, 7
        printf "[%o][%x][%#X][%u][%i]\n", 8, 255, 255, 3.9, "12kg"
      }
    output: |
      [   42][42   ][-0042][+42][ 42][007]
      [10][ff][0XFF][3][12]

  printf-takes-sizes-from-arguments:
    source: |
      BEGIN { printf "[%*d][%-*d][%.*f]\n", 4, 7, 4, 7, 2, 3.14159 }
    output: |
      [   7][7   ][3.14]

  printf-characters-and-strings:
    source: |
      BEGIN { printf "[%c][%c][%5s][%-5s][%.2s][%%]\n", 65, "xyz", "ab", "ab", "abc" }
    output: |
      [A][x][   ab][ab   ][ab][%]

  printf-rounds-by-the-exact-value:
    source: |
      BEGIN { printf "%.2f %.2f %.1f %.0e %.20f\n", 1.005, 0.375, 0.25, 25, 0.1 }
    output: |
      1.00 0.38 0.2 2e+01 0.10000000000000000555

  printf-g-changes-form-after-rounding:
    source: |
      BEGIN { printf "%g %g %g %#.3g\n", 999999.4, 999999.5, 0.00009999996, 2 }
    output: |
      999999 1e+06 0.0001 2.00

  srand-gives-the-previous-seed:
    source: |
      BEGIN {
        srand(5); first = rand()
        print srand(5), (first == rand())
      }
    output: |
      5 1

  command-is-read-by-getline:
    source: |
      BEGIN {
        "echo a b" | getline
        "echo c" | getline word
        print $2, word
      }
    output: |
      b c

  output-is-piped-to-a-command:
    source: |
      BEGIN {
        print "b\na" | "sort"
        close("sort")
        print "done"
      }
    via: command
    output: |
      a
      b
      done

  system-comes-after-earlier-output:
    source: |
      BEGIN {
        printf "a"
        status = system("echo b; exit 3")
        print status
      }
    via: command
    output: |
      ab
      3

  array-cannot-be-assigned-a-scalar:
    source: |
      BEGIN { a[1] = 1; a = 2 }
    output: ''
    error: { code: type }

  parameter-cannot-repeat:
    source: |
      function f(a, a) { return a }
      BEGIN { print f(1) }
    output: ''
    error: { code: already-declared }

  function-name-cannot-be-assigned:
    source: |
      function f() { return 1 }
      BEGIN { f = 2 }
    output: ''
    error: { code: read-only }

  next-cannot-stand-in-begin:
    source: |
      BEGIN { next }
    output: ''
    error: {}

  division-by-zero-fails:
    source: |
      BEGIN { n = 0; print 1 / n }
    output: ''
    error: { code: arithmetic }

  printf-needs-an-argument-for-each-conversion:
    source: |
      BEGIN { s = sprintf("%s %s", "a") }
    output: ''
    error: { code: arguments }

  character-constants-do-not-exist:
    source: |
      BEGIN { print 'a' }
    output: ''
    error: { code: syntax }

  double-tilde-does-not-exist:
    source: |
      BEGIN { print ("a" ~~ "a") }
    output: ''
    error: { code: syntax }

  bitwise-and-does-not-exist:
    source: |
      BEGIN { print (6 & 3) }
    output: ''
    error: { code: syntax }

  any-scalar-is-a-regex-where-one-is-wanted:
    basis: model-labelled
    source: |
      { print ("a" ~ unset), ("a12" ~ 12), ("a13" ~ 12), ("x7" ~ $1), ("x8" ~ $1) }
    input: |
      7
    output: |
      1 1 0 1 0

  print-goes-by-ofmt-and-concatenation-by-convfmt:
    basis: model-labelled
    source: |
      BEGIN { OFMT = "%.1f"; CONVFMT = "%.3f"; x = 3.14159; print x, x "" }
    output: |
      3.1 3.142
