"""How cases are chosen: the kinds of instance, the engines that walk them, and shrinking."""
