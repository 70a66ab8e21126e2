"""IEC 60853-1: the cyclic rating factor, with the thermal capacitance of the cable ignored."""
