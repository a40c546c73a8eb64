"""National annexes: their parameters in `.fire` files, and the rules that they add or replace in modules."""
