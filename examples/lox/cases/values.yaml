format: 1
tier: language
basis: model-labelled

cases:
  values-print-as-the-book-says:
    source: |
      class Ship {}
      fun hail() {}
      print Ship;
      print Ship();
      print hail;
      print clock;
      print 6 / 4;
      print 6 / 3;
      print hail();
    output: |
      Ship
      Ship instance
      <fn hail>
      <native fn>
      1.5
      2
      nil

  only-nil-and-false-are-false:
    source: |
      print 0 and "" and "both";
      print nil or false or "last";
      print !nil;
    output: |
      both
      last
      true

  operators-have-their-precedence:
    source: |
      print 1 + 2 * -3 < 0 == true;
      print 9 - 4 - 3;
    output: |
      true
      2

  plus-converts-nothing:
    source: |
      print "pier " + 4;
    error: { phase: run, code: type, line: 1 }

  call-needs-as-many-arguments-as-parameters:
    source: |
      fun hail(name) {}
      hail();
    error: { phase: run, code: arguments, line: 2 }

  group-cannot-be-assigned:
    source: |
      var depth;
      (depth) = 4;
    error: { phase: compile, line: 2 }

  return-needs-a-function:
    source: |
      return;
    error: { phase: compile, line: 1 }
