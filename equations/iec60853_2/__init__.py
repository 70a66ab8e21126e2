"""IEC 60853-2: transients, and cyclic and emergency ratings.

The circuit is that of the whole cable: the conductors of a multicore cable act as one.
"""
