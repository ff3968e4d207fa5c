format: 1
name: SAI
suite: taskscript
command: sai-run {}
# Its command has no flag that prints one.
version: 0.2.8
errors: stdout
stackTraces: true
differences:
  - reason: It has no trial in unless or while, though SAI's page on variables does.
    cases:
      - pronouns/as-renames-trial-in-unless
      - pronouns/trial-in-unless
      - pronouns/trial-in-while
      - variables-page/pronoun-trial-in-unless-and-while
  - reason: Nothing can mask a reference, though SAI's page on variables lets a local do so.
    cases:
      - references/local-masks-reference
      - variables-page/local-masks-a-file-variable-until-its-block-ends
      - mended-slips/parameter-and-as-name-mask-a-reference
  - reason: It lets inc change a reference.
    cases:
      - mended-slips/inc-of-a-reference-is-compile-error
  - reason: Infinity and a process method are unknown barewords.
    cases:
      - mended-slips/null-and-infinity-print-plainly
      - mended-slips/process-method-is-a-bareword
  - reason: A local leaks out of with, and all the cases of a switch share one scope.
    cases:
      - mended-slips/local-stays-in-with-and-in-its-case
  - reason: A nested task that recurses overwrites its own pronouns.
    cases:
      - mended-slips/recursive-nested-task-keeps-its-own-it
  - reason: In every and index, continue repeats the item without end.
    cases:
      - mended-slips/continue-moves-on-in-every-index-and-iterate
  - reason: The else of ply runs after a break on the first item.
    cases:
      - mended-slips/break-on-the-first-item-skips-else
  - reason: The blocks of by and reduce get other names than the manual says.
    cases:
      - mended-slips/by-block-has-a-and-b
      - mended-slips/two-names-on-reduce-are-its-operands
  - reason: It gives a list with named properties for entrait.
    cases:
      - mended-slips/entrait-gives-traits
  - reason: It takes a string as its characters in any.
    cases:
      - mended-slips/any-takes-a-string-as-one-needle
  - reason: It gives a copy for highest, where the first item wins.
    cases:
      - mended-slips/highest-gives-the-item-itself
  - reason: A negative limit beyond the start drops items.
    cases:
      - mended-slips/limit-beyond-the-start-gives-all
  - reason: It misreads a comment that holds a slash, and a name that starts with a keyword.
    cases:
      - mended-slips/dollars-and-slashes-are-left-alone
      - mended-slips/a-name-may-start-with-a-keyword
  - reason: A blank line after a here-document adds a newline to it.
    cases:
      - mended-slips/blank-line-after-a-here-document-adds-nothing
  - reason: It evaluates the target's index again for self.
    cases:
      - mended-slips/self-evaluates-the-index-once
  - reason: A method of a template applies to its last piece.
    cases:
      - mended-slips/template-is-one-value
  - reason: A call with brackets calls its result again.
    cases:
      - mended-slips/brackets-call-once
  - reason: It does not compile all with no value.
    cases:
      - mended-slips/all-with-no-value-waits-for-what-it-is-passed
