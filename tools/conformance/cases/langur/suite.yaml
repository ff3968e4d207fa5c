format: 1
package: '@lvalue/langur'
script: main.langur
