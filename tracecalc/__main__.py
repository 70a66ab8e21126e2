from tracecalc.cli.main import main

main()
