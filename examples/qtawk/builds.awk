# How long each build took. A regular expression is a value, so the pattern can change while the log is read.
BEGIN {
  starting = /^([0-9]+) start ([a-z]+)/;
  ending = /^([0-9]+) (passed|failed)/;
  awaited = starting;
}

awaited {
  local time = [<1, 1>], word = [<1, 2>];
  if (awaited == starting) {
    began = time;
    name = word;
    awaited = ending;
  } else {
    printf("%-8s %-6s %4.1f min\n", name, word, (time - began) / 60.0);
    awaited = starting;
  }
}

NOMATCH { others++; }

END { print others + 0, "other lines"; }
