"""Invented pricings, and their right answers worked out without the product."""
