"""The readers of the papers that are filed with a draft: opinions, reports, resolutions and notices."""
