format: 1
package: '@lvalue/qtawk'
script: main.awk
scriptFlag: -f
variants: { --posix: awk }
