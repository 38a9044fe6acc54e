"""A run: its settings, the choice of files, batches and waivers."""
