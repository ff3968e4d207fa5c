# Drop duplicates by a concatenated key.
!seen[$2 " " $4 " " $6 " " $3]++ { print; }
