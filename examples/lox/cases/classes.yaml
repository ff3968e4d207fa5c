format: 1
tier: language
basis: model-labelled

cases:
  super-starts-above-the-class-that-has-the-method:
    source: |
      class Hull { kind() { return "hull"; } }
      class Ship < Hull { kind() { return "ship on a " + super.kind(); } }
      class Ferry < Ship {}
      print Ferry().kind();
    output: |
      ship on a hull

  init-takes-the-arguments-and-gives-its-instance:
    source: |
      class Buoy {
        init(depth) {
          this.depth = depth;
          return;
        }
      }
      var buoy = Buoy(4);
      print buoy.init(9) == buoy;
      print buoy.depth;
    output: |
      true
      9

  init-returns-no-value:
    source: |
      class Buoy { init() { return 1; } }
    error: { phase: compile, line: 1 }

  field-hides-a-method:
    source: |
      class Ship { name() { return "method"; } }
      var ship = Ship();
      var kept = ship.name;
      ship.name = nil;
      print ship.name;
      print kept();
    output: |
      nil
      method

  missing-property-fails:
    source: |
      class Ship {}
      print Ship().mast;
    error: { phase: run, code: unknown-property, line: 2 }

  only-an-instance-has-fields:
    source: |
      class Ship {}
      Ship.mast = 1;
    error: { phase: run, code: type, line: 2 }

  superclass-is-a-class:
    source: |
      var Hull = 4;
      class Ship < Hull {}
    error: { phase: run, code: type, line: 2 }

  class-does-not-inherit-from-itself:
    source: |
      class Ship < Ship {}
    error: { phase: compile, line: 1 }
