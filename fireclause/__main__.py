from fireclause.cli import main

main(prog_name="fireclause")
