"""A result as text, HTML, PDF or Markdown. Computes nothing."""
