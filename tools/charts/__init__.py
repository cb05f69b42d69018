"""Users' chart files: reading one, and keeping a folder of them."""
