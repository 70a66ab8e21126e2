"""Mathematics as HTML and CSS, which a browser and the PDF engine lay out alike.

Sizes are in em and go with report_templates/maths.css.
"""
