"""Makes a PDF with an installed browser, where WeasyPrint cannot be loaded."""
