"""The values of the sides of a sign, and how they may be compared."""
