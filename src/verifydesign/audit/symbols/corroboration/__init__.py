"""Whether the document itself bears an accusation out. If it does not, the slip only warns.

Authors change what a symbol means in more ways than can be listed. So the lack of a reason for
doubt is not enough for an error: there must be evidence for it.
"""
