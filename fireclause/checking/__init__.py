"""From files to a result: reads them, pairs requirements with elements, runs the engine and records what it found."""
