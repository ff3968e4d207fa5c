format: 1
suite: qtawk
command: gawk {flags} -f {}
versionCommand: gawk --version
# Our --posix chooses awk in place of QTAwk. Its own flag of that name would turn off much that every awk has.
variant: --posix
flags: { --posix: [] }
environment: { LC_ALL: C.UTF-8 }
