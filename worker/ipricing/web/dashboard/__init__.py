"""The pages. All are rendered here, with the fragments under /parts that scripts swap in."""
