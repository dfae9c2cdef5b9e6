"""Loads rule packs, offers them facts, evaluates them and keeps the trace. Knows no pack by name."""
