"""One folder for each paper, and one for the race. docs/extending.md says what a folder holds."""
