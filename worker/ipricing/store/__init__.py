"""PostgreSQL: the tables, and plain verbs that write and read them."""
