# Find the first sign of trouble with an alternation, and cut it out.
match($0, /timeout|refused|retry|slow|cache (miss|hit)/) {
  found[substr($0, RSTART, RLENGTH)]++;
  offsets += RSTART;
}
END { print found["timeout"], found["refused"], found["retry"], found["slow"], found["cache miss"], offsets; }
