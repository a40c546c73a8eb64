"""The fast way: the rules as array formulas, over the load cases and times of many like elements.

It only finds which cases and which times govern. The plain way then computes what is reported.

- `surveys` is the way in. It sorts elements into batches, and hands each survey to the plain assessment.
- `batches` stacks the inputs of like elements into arrays, and `array_scope` resolves rules on them.
- `formulas` and `stepping` make the code for that from the syntax trees that the report prints.
- `shortlist` picks the cases that bear on a result, and `turns` runs the searches of a batch side by side.
"""
