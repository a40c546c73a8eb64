import click


@click.command()
@click.option("--stdio", is_flag=True, hidden=True)  # some editors add it
def lsp(stdio: bool) -> None:
    """Serve an editor over standard input and output: errors, completion, hover, definitions and layout."""
    from fireclause.editor.server import server

    server.start_io()
