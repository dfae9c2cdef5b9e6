"""Files to model. Units and signs are converted here, once."""
