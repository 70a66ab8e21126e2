"""The place where the route crosses other sources of heat, at which the cables are rated."""
