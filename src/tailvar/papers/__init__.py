"""The four papers. Each exhibit is one function, and none of them sees a printed value."""
