"""The teaching style of a note, and declarations put into words."""
