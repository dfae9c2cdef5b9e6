"""Pages for people. Each needs a session, and each form its token."""
