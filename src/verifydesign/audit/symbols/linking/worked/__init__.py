"""Lines that have numbers put in for their symbols."""
