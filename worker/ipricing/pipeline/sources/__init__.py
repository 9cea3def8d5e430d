"""Where pricings come from, and how they get into the store."""
