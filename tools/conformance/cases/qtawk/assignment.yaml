format: 1
tier: variables
basis: model-labelled

cases:
  assignment-replaces-value-and-type:
    source: |
      BEGIN {
        v = 12; print v, v + 1;
        v = "pear"; print v, v + 1;
        v = /p[ae]/; print v, v + 1;
        v = 'B'; print v, v + 1;
        v = 0.5; print v, v + 1;
      }
    output: |
      12 13
      pear 1
      p[ae] 1
      B 67
      0.5 1.5

  op-assign-division-follows-operand-types:
    source: |
      BEGIN {
        whole = 11; whole /= 4;
        real = 11.0; real /= 4;
        mixed = 11; mixed /= 4.0;
        print whole, real, mixed;
      }
    output: |
      2 2.75 2.75

  op-assign-turns-text-into-a-number:
    source: |
      BEGIN {
        count = "41"; count += 1;
        word = "plum"; word += 7;
        shape = /x+/; shape -= 2;
        print count, word, shape;
      }
    output: |
      42 7 -2

  op-assign-evaluates-its-target-once:
    source: |
      BEGIN {
        i = 1; slot[1] = 10; slot[2] = 20;
        slot[i++] += 5;
        print i, slot[1], slot[2];
      }
    output: |
      2 15 20

  number-constant-cannot-be-assigned:
    source: |
      BEGIN { print "start"; 7 = total; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  string-constant-cannot-take-op-assign:
    source: |
      BEGIN { print "start"; "total" += 1; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }

  character-constant-cannot-be-assigned:
    source: |
      BEGIN { print "start"; 'k' = 1; }
    output: ''
    error: { phase: parse, code: syntax, line: 1 }
