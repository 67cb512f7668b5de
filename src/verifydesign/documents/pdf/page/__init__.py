"""One page: its frame, its tables and its rows."""
