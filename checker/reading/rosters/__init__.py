"""Lists of grantees, read row by row."""
