# Assign fields, edit one with gsub, and print the rebuilt record.
{ $2 = toupper($2); $7 = $7 * 8; gsub(/\//, ":", $5); print; }
