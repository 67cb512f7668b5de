"""What becomes of a sign: sound, a slip, or skipped with a reason."""
