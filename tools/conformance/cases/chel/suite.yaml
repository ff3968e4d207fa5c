format: 1
package: '@lvalue/chel'
script: main.chel
