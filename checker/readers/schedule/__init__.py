"""The model as a workbook: read into the tree that YAML gives, and written from it."""
