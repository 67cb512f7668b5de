"""Where a document's chains begin and end."""
