"""Distribution shapes, one file each."""
