"""`fireclause serve`: a page in the browser. It holds no rule and no number of its own."""
