from tailvar.cli import main

main()
