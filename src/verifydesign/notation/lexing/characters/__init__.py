"""One spelling for each sign, settled before the text is cut into tokens."""
