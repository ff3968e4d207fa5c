format: 1
name: Go langur
suite: langur
command: langur {}
versionCommand: langur -e 'writeln _rev'
differences:
  - reason: It takes an expansion only after a name, though langur's page on variables writes it before.
    cases:
      - expansion/expansion-before-name-collects-the-rest
      - expansion/expansion-before-name-in-if-test
      - expansion/expansion-before-name-in-assignment-and-on-failure
      - variables-page/expansion-takes-the-remaining-values
      - variables-page/expansion-may-take-no-value
  - reason: A write to an item also reaches other holders of that list.
    cases:
      - closures/closure-is-unaffected-by-later-indexed-assignment
      - value-semantics/storing-into-an-element-copies-too
  - reason: It stops with no output when a function literal is stored in an item.
    cases:
      - value-semantics/function-literal-can-be-stored-in-an-element
  - reason: A fractional power has seven places, whatever divMaxScale says.
    cases:
      - arithmetic/a-fractional-power-has-all-its-places
  - reason: It gives 0 for 0 ^ 0, and takes no root of 0.
    cases:
      - arithmetic/zero-to-the-zero-is-one-and-zero-has-roots
  - reason: Whole division rounds the quotient first.
    cases:
      - arithmetic/whole-division-does-not-round-first
  - reason: Equal literals all get the scale of the first.
    cases:
      - numbers/each-literal-keeps-its-own-scale
  - reason: A return before a catch with an else is lost.
    cases:
      - flow-details/a-return-before-catch-else-returns
  - reason: An exception in a function that a built-in one calls becomes general.
    cases:
      - flow-details/an-exception-in-a-callback-keeps-its-category
  - reason: A for-of loop counts the bytes of a string.
    cases:
      - flow-details/for-of-a-string-counts-code-points
  - reason: From a pipe, read drops all that follows the first line.
    cases:
      - input-and-output/read-lines-from-standard-input
  - reason: A declaration that an exception skips keeps the value of the last pass.
    cases:
      - scope-details/a-skipped-declaration-is-null-on-each-pass
  - reason: A decoupling declaration sees its own names in its value.
    cases:
      - scope-details/a-decoupling-declaration-reads-the-outer-name
  - reason: A range leaves an expansion empty.
    cases:
      - scope-details/a-range-fills-an-expansion
