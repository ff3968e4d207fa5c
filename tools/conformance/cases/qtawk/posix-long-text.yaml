format: 1
tier: language
basis: reference
flags: [--posix]
recordedFrom: gawk 5.2.1

cases:
  gsub-keeps-thousands-of-matches-in-order:
    source: |
      BEGIN {
        for (i = 1; i <= 3000; i++) { text = text i " "; wanted = wanted "<" i "> " }
        count = gsub(/[0-9]+/, "<&>", text)
        print count, (text == wanted)
      }
    output: |
      3000 1
