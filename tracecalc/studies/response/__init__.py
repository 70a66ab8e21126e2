"""How a cable responds to a step of load: what every study of a changing load rests on."""
