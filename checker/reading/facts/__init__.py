"""A document read into a Plan, with a module for each kind of fact."""
