"""Bytes to a tree of YAML nodes that know their lines."""
