"""The choice of conductor size: the smallest that carries the load, or the cheapest for life."""
