"""Push and pull events, with paging and long polls."""
