"""Jinja2 templates and stylesheets of the note."""
