format: 1
tier: program
basis: reference
recordedFrom: gawk 5.2.1

cases:
  word-frequency-table:
    source: |
      # Most frequent words first; ties in alphabetical order.
      {
        line = tolower($0)
        gsub(/[^a-z]+/, " ", line)
        n = split(line, words, " ")
        for (i = 1; i <= n; i++) {
          w = words[i]
          if (!(w in freq)) order[++kinds] = w
          freq[w]++
        }
      }
      function before(a, b) {
        return freq[a] > freq[b] || (freq[a] == freq[b] && a < b)
      }
      END {
        for (i = 2; i <= kinds; i++) {
          w = order[i]
          for (j = i - 1; j >= 1 && before(w, order[j]); j--) order[j + 1] = order[j]
          order[j + 1] = w
        }
        for (i = 1; i <= 6 && i <= kinds; i++) printf "%-8s %d\n", order[i], freq[order[i]]
        print kinds " distinct"
      }
    input: |
      The kettle sang, and the cat slept.
      The rain fell; the cat woke and stretched.
      Rain, rain, and more tea!
    output: |
      the      4
      and      3
      rain     3
      cat      2
      fell     1
      kettle   1
      12 distinct

  join-two-files-on-a-key:
    source: |
      # The first file names the parts, the second lists orders.
      BEGIN { FS = "\t"; OFS = " | "; }
      NR == FNR {
        title[$1] = $2;
        ids[++parts] = $1;
        next;
      }
      {
        if ($2 in title) {
          print $1, title[$2], $3;
          used[$2] += $3;
        } else {
          print $1, "unknown part " $2, $3;
        }
      }
      END {
        for (i = 1; i <= parts; i++)
          if (!(ids[i] in used)) print "never ordered", title[ids[i]];
      }
    args: [parts.tsv, orders.tsv]
    files:
      parts.tsv: |
        p1	brass hinge
        p2	oak dowel
        p3	felt pad
      orders.tsv: |
        o17	p2	40
        o18	p9	1
        o19	p1	6
    output: |
      o17 | oak dowel | 40
      o18 | unknown part p9 | 1
      o19 | brass hinge | 6
      never ordered | felt pad

  paragraph-filler:
    source: |
      # Refill text to a given width, keeping blank lines.
      function emit() {
        if (line != "") print line
        line = ""
      }
      function add(word) {
        if (line != "" && length(line) + 1 + length(word) > width + 0) emit()
        line = (line == "") ? word : line " " word
      }
      NF == 0 {
        emit()
        print ""
        next
      }
      { for (i = 1; i <= NF; i++) add($i) }
      END { emit() }
    args: [-v, width=24]
    input: |
      A narrow boat moved slowly along
      the canal while   two herons watched
      from the bank.

      Nobody hurried.
      The lock keeper made tea.
    output: |
      A narrow boat moved
      slowly along the canal
      while two herons watched
      from the bank.

      Nobody hurried. The lock
      keeper made tea.

  column-aligner:
    source: |
      # Pad every column to its widest cell; numbers go to the right.
      BEGIN { FS = ";" }
      {
        if (NF > cols) cols = NF
        for (i = 1; i <= NF; i++) {
          cell[NR, i] = $i
          if (length($i) > wide[i]) wide[i] = length($i)
        }
      }
      END {
        for (row = 1; row <= NR; row++) {
          out = "|"
          for (i = 1; i <= cols; i++) {
            text = cell[row, i]
            side = (text ~ /^[0-9.]+$/) ? "" : "-"
            out = out " " sprintf("%" side wide[i] "s", text) " |"
          }
          print out
        }
      }
    input: |
      fruit;crates;price
      quince;4;12.50
      fig;120;3.2
      elderberry;17
    output: |
      | fruit      | crates | price |
      | quince     |      4 | 12.50 |
      | fig        |    120 |   3.2 |
      | elderberry |     17 |       |

  build-order-by-depth-first-search:
    source: |
      # Each line: a target followed by what it needs.
      function visit(node,    i) {
        if (state[node] == 2) return;
        if (state[node] == 1) { print "loop through " node; return; }
        state[node] = 1;
        for (i = 1; i <= needs[node]; i++) visit(edge[node, i]);
        state[node] = 2;
        plan = plan " " node;
      }
      {
        target[++targets] = $1;
        for (f = 2; f <= NF; f++) edge[$1, ++needs[$1]] = $f;
      }
      END {
        for (t = 1; t <= targets; t++) visit(target[t]);
        print "order:" plan;
      }
    input: |
      app ui core
      ui core theme
      core util
      docs app index
      index docs
    output: |
      loop through docs
      order: util core theme ui app index docs

  statistics-with-histogram:
    source: |
      function bar(n,    s) {
        while (n-- > 0) s = s "*"
        return s
      }
      {
        for (i = 1; i <= NF; i++) {
          v = $i + 0
          for (j = count; j >= 1 && sorted[j] > v; j--) sorted[j + 1] = sorted[j]
          sorted[j + 1] = v
          count++
          sum += v
          bucket[int(v / 10)]++
        }
      }
      END {
        mean = sum * 1.0 / count
        for (i = 1; i <= count; i++) spread += (sorted[i] - mean) * (sorted[i] - mean)
        mid = int(count / 2)
        median = (count % 2) ? sorted[mid + 1] : (sorted[mid] + sorted[mid + 1]) / 2.0
        printf "n=%d min=%d max=%d mean=%.2f median=%.1f sd=%.2f\n", count, sorted[1], sorted[count], mean, median, sqrt(spread / count)
        for (b = 0; b <= 4; b++) printf "%2d-%2d |%s\n", b * 10, b * 10 + 9, bar(bucket[b])
      }
    input: |
      12 7 25 41
      18 22 29 3
      15 44 27 21
    output: |
      n=12 min=3 max=44 mean=22.00 median=21.5 sd=11.83
       0- 9 |**
      10-19 |***
      20-29 |*****
      30-39 |
      40-49 |**

  template-filler:
    source: |
      # Replace <<name>> markers with values from the first file.
      FILENAME == "values.txt" {
        at = index($0, "=");
        if (at > 0) value[substr($0, 1, at - 1)] = substr($0, at + 1);
        next;
      }
      {
        rest = $0; out = "";
        while (match(rest, /<<[a-z]+>>/)) {
          key = substr(rest, RSTART + 2, RLENGTH - 4);
          if (key in value) piece = value[key];
          else { piece = "??"; missing++; }
          out = out substr(rest, 1, RSTART - 1) piece;
          rest = substr(rest, RSTART + RLENGTH);
        }
        print out rest;
      }
      END { print "unfilled: " missing + 0; }
    args: [values.txt, letter.txt]
    files:
      values.txt: |
        guest=Captain Reed
        room=12 & 13
        rate=a=b
      letter.txt: |
        Dear <<guest>>,
        Rooms <<room>> are ready on <<day>>.
        Code <<rate>> applies.
    output: |
      Dear Captain Reed,
      Rooms 12 & 13 are ready on ??.
      Code a=b applies.
      unfilled: 1
