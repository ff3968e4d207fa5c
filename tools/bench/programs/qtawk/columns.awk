# Choose lines by their fields, and print some of the fields with another separator.
BEGIN { OFS = ","; }
$3 != "DEBUG" && $5 ~ /^\/(api|static)\// { sub(/^node/, "", $2); print $1, $2, tolower($4), $NF, length($5); }
