format: 1
package: '@lvalue/csvpath'
script: main.csvpath
scriptFlag: -f
# 3 says that the data is not valid.
statuses: [0, 3]
