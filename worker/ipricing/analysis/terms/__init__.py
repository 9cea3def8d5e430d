"""A question resolved against one pricing: the terms that both routes work in."""
