"""IEC 60853-3: the cyclic rating factor in soil that partly dries out."""
