format: 1
suite: qtawk
command: mawk {flags} -f {}
versionCommand: mawk -W version
variant: --posix
flags: { --posix: [] }
differences:
  - reason: It has no RT, which is gawk's.
    cases:
      - posix-as-gawk/terminator-of-a-regex
      - posix-as-gawk/terminator-of-a-paragraph
      - posix-as-gawk/terminator-follows-getline
      - posix-as-gawk/terminator-is-read-in-a-function
  - reason: Its regular expressions lack gawk's escapes for words and spaces.
    cases:
      - posix-as-gawk/word-and-space-escapes
      - posix-as-gawk/word-boundaries
      - posix-as-gawk/word-boundary-knows-letters-beyond-ascii
  - reason: Its build of 2020 has no intervals, such as a{2,3}.
    cases:
      - posix/interval-repeats
  - reason: A record that is rebuilt from its fields stays a numeric string.
    cases:
      - posix-as-gawk/record-that-is-rebuilt-is-a-string
  - reason: It refuses NF as the variable of a loop.
    cases:
      - posix-as-gawk/counts-serve-as-loop-variables
  - reason: It evaluates an assignment's target before its value. POSIX leaves the order open.
    cases:
      - posix-order/right-side-comes-before-the-subscript
      - posix-order/right-side-comes-before-the-field-number
  - reason: In a paragraph, a newline separates fields only if FS says so.
    cases:
      - posix/newline-separates-fields-in-paragraphs
  - reason: A division by zero gives inf.
    cases:
      - posix/division-by-zero-fails
