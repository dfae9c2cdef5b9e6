"""Version 1 of the API. Every route takes a bearer token."""
