# Cut text with substr and index in a function, and keep the largest value for each minute.
function minuteOf(time) { return substr(time, 1, 2) * 60 + substr(time, 4, 2); }
index($5, "/api/") == 1 {
  minute = minuteOf($1);
  if ($8 > slowest[minute]) slowest[minute] = $8;
}
END { for (minute = 0; minute < 1440; minute++) if (minute in slowest) print minute, slowest[minute]; }
