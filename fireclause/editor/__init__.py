"""Help in an editor, from the same models as the parser. Only `server` knows the protocol."""
