"""Events that are carried to the server by hand, in rescue files."""
