format: 1
package: lox
script: main.lox
spelling:
  declare:
    variable: var <name> = <value>;
  assign: <name> = <value>;
  print: print <name>;
  block:
    text: '{ <body> }'
    frames: [block]
  function:
    text: fun <name>() { <body> }
    frames: [function]
    call: <name>();
  container:
    make: Box(<value>)
    write: <name>.item = <value>;
    print: print <name>.item;
  program:
    text: |
      class Box { init(item) { this.item = item; } }
      <body>
