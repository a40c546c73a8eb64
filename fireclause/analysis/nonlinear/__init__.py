"""`analysis: nonlinear`: a steel frame is heated until it collapses."""
