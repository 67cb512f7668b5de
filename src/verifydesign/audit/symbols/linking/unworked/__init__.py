"""Lines that give a result, and show no numbers put in."""
