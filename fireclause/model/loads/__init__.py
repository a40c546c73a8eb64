"""Actions, and the forces and loads that belong to them."""
