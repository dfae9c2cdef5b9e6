"""Fire: a member's exposure and loads, its times to failure, and its rating."""
