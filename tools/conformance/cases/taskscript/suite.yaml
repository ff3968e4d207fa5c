format: 1
package: '@lvalue/taskscript'
script: Main.sai
async: true
