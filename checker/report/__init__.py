"""Result to documents and figures. Computes nothing."""
