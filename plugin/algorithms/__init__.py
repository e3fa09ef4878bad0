"""Processing algorithms, in folders by toolbox group."""
