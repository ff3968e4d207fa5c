format: 1
package: tiny
script: main.tiny
spelling:
  declare:
    variable: let <name> = <value>
    constant: const <name> = <value>
  assign: <name> = <value>
  qualified: <name>.<first>.<second> = <value>
  print: print <name>
  block:
    text: '{ <body> }'
    frames: [block]
  function:
    text: const <name> = fn() { <body> }
    frames: [function]
    call: <name>()
