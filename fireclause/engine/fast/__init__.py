"""The fast way: the rules as array formulas, over the load cases and times of many like elements.

It finds which cases and which times govern, as an `assessment.Survey`. The plain way then traces the checks.

- `surveys` is the entry. It sorts elements into batches by their `likeness`.
- `batches` stacks their inputs into `rows` of arrays, and `array_scope` resolves the rules on these. Rows that take the
  same *route* through the rules stay together.
- `formulas` and `stepping` make code from the formulas that the report prints, by `syntax` and `operations`.
- `shortlist` picks the cases that bear on a result, and `searches` runs the searches of a batch side by side.
"""
