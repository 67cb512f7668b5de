"""The rows of all pages, put in order and joined into passages."""
