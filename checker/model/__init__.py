"""The submission as frozen types. No input or output."""
