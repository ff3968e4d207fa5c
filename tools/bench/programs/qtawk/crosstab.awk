# Split the path, and count under two subscripts.
{
  parts += split($5, part, "/");
  hits[part[2], $6]++;
}
END { print parts, hits["api", 200], hits["static", 404], hits["search", 503]; }
