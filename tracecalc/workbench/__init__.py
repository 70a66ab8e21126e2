"""`tracecalc open`: a case as a form in the browser, with its results beside it."""
