"""Reading YAML and JSON into checked types, with the file and line of every fault. Knows no engineering."""
